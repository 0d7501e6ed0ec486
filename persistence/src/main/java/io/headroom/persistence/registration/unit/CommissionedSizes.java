package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;

/** Finds and stores the commissioned sizes of plant, and finds the plant that shares a connection point or meter point. */
@ApplicationScoped
public class CommissionedSizes implements Store<CommissionedSize> {
    /**
     * A plant that has, or has had, a connection point or meter point.
     *
     * @param current whether the plant is registered with it now
     * @param inUse whether it is registered with it now, or has it in the registration in force or in an application in an auction that is under way
     * @param approval the id of the last approved registration in which the plant had it, or zero if there is none
     */
    public record Claim(
            PlantId plant,
            String reference,
            String name,
            String unitCode,
            long companyId,
            boolean current,
            boolean inUse,
            long approval) {}

    /** Returns the sizes of these units and their generators and sites, oldest first. */
    public List<CommissionedSize> ofUnits(Set<Long> unitIds) {
        return list("unitId in ?1 order by id", unitIds);
    }

    /** Returns the claims to every connection point or meter point that these units' plant has, or has had. */
    public List<Claim> claimsSharedWith(Set<Long> unitIds) {
        // "offset 0" keeps the planner from starting with every application.
        List<?> rows = getEntityManager()
                .createNativeQuery("""
                with claim as not materialized (
                    select id as unit_id, null::bigint as component_id, reference, true as current, true as in_use, 0::bigint as approval from unit
                    union all select unit_id, id, reference, not removed, not removed, 0::bigint from component
                    union all select unit_id, null::bigint, reference, false, id = (select max(id) from approved_registration where unit_id = g.unit_id), id
                        from approved_registration g
                    union all select g.unit_id, p.component_id, p.reference, false,
                            p.technology_class is not null and g.id = (select max(id) from approved_registration where unit_id = g.unit_id), g.id
                        from approved_part p join approved_registration g on g.id = p.registration_id
                    union all select r.unit_id, r.component_id, r.reference, false, true, 0::bigint
                        from answer r
                        where exists (select from assessment x join submission s on s.assessment_id = x.id join application a on a.id = s.application_id
                            where x.answer_set_id = r.answer_set_id and a.submission_id = s.id and a.status <> 'WITHDRAWN'
                                and not exists (select from auction_run where auction_id = a.auction_id and status = 'APPROVED')
                            offset 0))
                select x.unit_id, x.component_id, x.reference, coalesce(c.name, u.name), u.code, u.company_id, bool_or(x.current), bool_or(x.in_use), max(x.approval)
                from claim x join unit u on u.id = x.unit_id left join component c on c.id = x.component_id
                where x.reference is not null
                    and plain_text(x.reference) = any(array(select distinct plain_text(reference) from claim where unit_id = any(?1) and reference is not null))
                group by 1, 2, 3, 4, 5, 6 order by 5, 4""")
                .setParameter(1, unitIds.toArray(Long[]::new))
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new Claim(
                        new PlantId((Long) row[0], (Long) row[1]),
                        (String) row[2],
                        (String) row[3],
                        (String) row[4],
                        (Long) row[5],
                        (Boolean) row[6],
                        (Boolean) row[7],
                        (Long) row[8]))
                .toList();
    }
}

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
     * @param approval the id of the last approved registration in which the plant had it, or zero if there is none
     */
    public record Claim(
            PlantId plant,
            String reference,
            String name,
            String unitCode,
            long companyId,
            boolean current,
            long approval) {}

    /** Returns the sizes of these units and their generators and sites, oldest first. */
    public List<CommissionedSize> ofUnits(Set<Long> unitIds) {
        return list("unitId in ?1 order by id", unitIds);
    }

    /** Returns every claim to a connection point or meter point. */
    public List<Claim> claims() {
        List<?> rows = getEntityManager().createNativeQuery("""
                select x.unit_id, x.component_id, x.reference, coalesce(c.name, u.name), u.code, u.company_id,
                       bool_or(x.current), max(x.approval)
                from (select id as unit_id, null::bigint as component_id, reference, true as current, 0::bigint as approval from unit
                      union all select unit_id, id, reference, not removed, 0 from component
                      union all select unit_id, null, reference, false, id from approved_registration
                      union all select g.unit_id, p.component_id, p.reference, false, g.id
                                from approved_part p join approved_registration g on g.id = p.registration_id) x
                join unit u on u.id = x.unit_id
                left join component c on c.id = x.component_id
                where x.reference is not null
                group by 1, 2, 3, 4, 5, 6 order by 5, 4""").getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new Claim(
                        new PlantId((Long) row[0], (Long) row[1]),
                        (String) row[2],
                        (String) row[3],
                        (String) row[4],
                        (Long) row[5],
                        (Boolean) row[6],
                        (Long) row[7]))
                .toList();
    }
}

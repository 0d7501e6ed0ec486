package io.headroom.persistence.qualification.application;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.PlantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the plant that the market already knows of, from live applications and from confirmed sizes. */
@ApplicationScoped
public class KnownPlants {
    /** A plant at one size. The Technology Class is null for a Demand Site. */
    public record Known(
            PlantId plant,
            String unitCode,
            long companyId,
            String name,
            long nodeId,
            @Nullable String technologyClass,
            boolean combustion,
            @Nullable String reference,
            Megawatts mw) {}

    private final EntityManager store;

    KnownPlants(EntityManager store) {
        this.store = store;
    }

    /** Returns the plant that is at one of these nodes, or has one of these names, and perhaps other plant of the same units. The names are as {@link PlantId#plain} gives them. */
    public List<Known> near(Set<Long> nodeIds, Set<String> names) {

        if (nodeIds.isEmpty() && names.isEmpty()) {
            return List.of();
        }
        // "offset 0" keeps the planner from starting with every application.
        List<?> rows = store.createNativeQuery("""
                select k.unit_id, k.component_id, u.code, u.company_id, k.name, k.node_id, k.technology_class, k.combustion,
                       case when c.id is null then u.reference else c.reference end, k.mw
                from (select r.unit_id, r.component_id, r.name, r.node_id, r.technology_class, r.combustion, r.total_mw as mw
                              from answer r
                              where (r.node_id = any(?1) or plain_text(r.name) = any(?2))
                                  and exists (select from assessment x join submission s on s.assessment_id = x.id join application a on a.id = s.application_id
                                      where x.answer_set_id = r.answer_set_id and a.submission_id = s.id and a.status <> 'WITHDRAWN'
                                      offset 0)
                              union
                              select z.unit_id, z.component_id, coalesce(c.name, u.name), u.node_id,
                                     case when c.id is null then u.technology_class else c.technology_class end, coalesce(c.combustion, u.combustion), z.mw
                              from commissioned_size z join unit u on u.id = z.unit_id left join component c on c.id = z.component_id
                              where z.mw > 0 and (u.node_id = any(?1) or u.id in (
                                  select id from unit where plain_text(name) = any(?2) union all select unit_id from component where plain_text(name) = any(?2)))) k
                        join unit u on u.id = k.unit_id
                        left join component c on c.id = k.component_id
                        order by u.code, k.name, k.mw desc""")
                .setParameter(1, nodeIds.toArray(Long[]::new))
                .setParameter(2, names.toArray(String[]::new))
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new Known(
                        new PlantId((Long) row[0], (Long) row[1]),
                        (String) row[2],
                        (Long) row[3],
                        (String) row[4],
                        (Long) row[5],
                        (String) row[6],
                        (Boolean) row[7],
                        (String) row[8],
                        Megawatts.of((BigDecimal) row[9])))
                .toList();
    }
}

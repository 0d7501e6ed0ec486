package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds and stores the delivery records that never change once added: assessments, changes of technology, settlements
 * and extensions.
 */
@ApplicationScoped
public class DeliveryRecords {
    private final EntityManager store;

    DeliveryRecords(EntityManager store) {
        this.store = store;
    }

    public void add(Stored record) {
        store.persist(record);
    }

    /** Returns the unit's assessments, newest first. */
    public List<DeliveryAssessment> assessments(MarketUnit unit) {
        return store.createQuery(
                        "from DeliveryAssessment where marketUnitId = ?1 order by id desc", DeliveryAssessment.class)
                .setParameter(1, unit.id())
                .getResultList();
    }

    /** Returns the unit's changes of technology, newest first. */
    public List<TechnologyChange> technologyChanges(MarketUnit unit) {
        return store.createQuery(
                        "from TechnologyChange where marketUnitId = ?1 order by id desc", TechnologyChange.class)
                .setParameter(1, unit.id())
                .getResultList();
    }

    public Map<AwardKey, Settlement> settlements(Set<Long> applicationIds) {
        return store
                .createQuery("from Settlement where award.applicationId in ?1", Settlement.class)
                .setParameter(1, applicationIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Settlement::award, settlement -> settlement));
    }

    /** Returns the latest extension of each award of these applications. */
    public Map<AwardKey, Extension> extensions(Set<Long> applicationIds) {
        return store
                .createQuery("from Extension where award.applicationId in ?1 order by id", Extension.class)
                .setParameter(1, applicationIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Extension::award, extension -> extension, (earlier, later) -> later));
    }
}

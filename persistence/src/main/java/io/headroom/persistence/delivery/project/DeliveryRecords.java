package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds and stores the delivery records that never change once added. An award's records are found by the id of its first register entry. */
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
        return list(DeliveryAssessment.class, "marketUnitId = ?1 order by id desc", unit.id());
    }

    /** Returns the unit's changes of technology, newest first. */
    public List<TechnologyChange> technologyChanges(MarketUnit unit) {
        return list(TechnologyChange.class, "marketUnitId = ?1 order by id desc", unit.id());
    }

    /** Returns the unit's replacement generators, oldest first. */
    public List<Replacement> replacements(MarketUnit unit) {
        return list(Replacement.class, "marketUnitId = ?1 order by id", unit.id());
    }

    /** Returns what has been set aside of the unit's certificates and settlements. */
    public List<SetAside> setAside(MarketUnit unit) {
        return list(SetAside.class, """
            reportId in (select r.id from DeliveryReport r where r.marketUnit.id = ?1)
            or settlementId in (select s.id from Settlement s join RegisterEntry e on e.id = s.entryId where e.marketUnit.id = ?1)""", unit.id());
    }

    public Map<Long, List<Settlement>> settlements(Set<Long> awards) {
        return ofAwards(Settlement.class, Settlement::entryId, awards);
    }

    public Map<Long, List<Extension>> extensions(Set<Long> awards) {
        return ofAwards(Extension.class, Extension::entryId, awards);
    }

    public Map<Long, List<AwardEvent>> events(Set<Long> awards) {
        return ofAwards(AwardEvent.class, AwardEvent::entryId, awards);
    }

    /** Returns each award's records, oldest first. */
    private <T> Map<Long, List<T>> ofAwards(Class<T> type, Function<T, Long> award, Set<Long> awards) {
        return list(type, "entryId in ?1 order by id", awards).stream().collect(Collectors.groupingBy(award));
    }

    private <T> List<T> list(Class<T> type, String where, Object parameter) {
        return store.createQuery("from " + type.getSimpleName() + " where " + where, type)
                .setParameter(1, parameter)
                .getResultList();
    }
}

package io.headroom.persistence.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Finds and stores the awards that were made before Headroom was in use. */
@ApplicationScoped
public class EarlierAwards implements Store<EarlierAward> {
    private static final String FETCHED = "from EarlierAward a join fetch a.node ";

    public List<EarlierAward> notRemoved() {
        return list(FETCHED + "where not a.removed order by a.unitCode, a.firstYear, a.id");
    }

    /** Returns the awards that these unit IDs hold. */
    public List<EarlierAward> of(Set<String> codes) {
        return of(codes, Instant.MAX);
    }

    List<EarlierAward> of(Set<String> codes, Instant time) {
        return standing(list(FETCHED + "where a.unitCode in ?1 order by a.id", codes), time);
    }

    /** Returns the awards whose unit ID is not registered. */
    public List<EarlierAward> unmatched() {
        return list(
                FETCHED
                        + "where not a.removed and not exists (select 1 from MarketUnit m where m.code = a.unitCode) order by a.id");
    }

    public List<EarlierAward> covering(CapacityYear year, Instant time) {
        return standing(
                list(
                        FETCHED + "where a.firstYear <= ?1 and ?1 < a.firstYear + a.years order by a.unitCode, a.id",
                        year.startYear()),
                time);
    }

    private static List<EarlierAward> standing(List<EarlierAward> awards, Instant time) {
        return awards.stream().filter(award -> award.stoodAt(time)).toList();
    }
}

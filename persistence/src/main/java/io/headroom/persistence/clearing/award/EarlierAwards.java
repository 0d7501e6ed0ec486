package io.headroom.persistence.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the awards that were made before Headroom was in use. */
@ApplicationScoped
public class EarlierAwards implements Store<EarlierAward> {
    private static final String STANDING = "from EarlierAward a join fetch a.node where not a.removed";

    public List<EarlierAward> notRemoved() {
        return list(STANDING + " order by a.unitCode, a.firstYear, a.id");
    }

    List<EarlierAward> covering(CapacityYear year) {
        return list(
                STANDING + " and a.firstYear <= ?1 and ?1 < a.firstYear + a.years order by a.unitCode, a.id",
                year.startYear());
    }
}

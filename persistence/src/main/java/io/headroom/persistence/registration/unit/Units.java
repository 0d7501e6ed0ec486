package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds and stores registered units. */
@ApplicationScoped
public class Units implements Store<Unit> {
    public List<Unit> ownedBy(Set<Long> companyIds) {
        return list(
                "from Unit u join fetch u.company join fetch u.node join fetch u.marketUnit where u.company.id in ?1 order by u.company.name, u.name",
                companyIds);
    }

    public Optional<Unit> withCode(String code) {
        return find("code", code).firstResultOptional();
    }
}

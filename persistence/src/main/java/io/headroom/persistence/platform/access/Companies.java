package io.headroom.persistence.platform.access;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Finds and stores companies. */
@ApplicationScoped
public class Companies implements Store<Company> {
    public List<Company> byName() {
        return list("order by name");
    }

    public Optional<Company> named(String name) {
        return find("lower(name) = lower(?1)", name).firstResultOptional();
    }
}

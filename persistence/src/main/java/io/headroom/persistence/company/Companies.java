package io.headroom.persistence.company;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class Companies implements Store<Company> {
    public List<Company> byName() {
        return list("order by name");
    }

    public Optional<Company> named(String name) {
        return find("lower(name) = lower(?1)", name).firstResultOptional();
    }
}

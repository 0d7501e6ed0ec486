package io.headroom.persistence.company;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class Companies implements Store<Company> {
    public List<Company> byName() {
        return list("order by name");
    }

    public List<Company> actedForBy(String subject) {
        return list("select c from Company c join c.members m where key(m) = ?1 order by c.name", subject);
    }

    public boolean hasName(String name) {
        return count("lower(name) = lower(?1)", name) > 0;
    }
}

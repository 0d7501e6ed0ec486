package io.headroom.persistence.node;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class Nodes implements Store<Node> {
    public List<Node> byName() {
        return list("order by name, code");
    }

    public Optional<Node> withCode(String code) {
        return find("lower(code) = lower(?1)", code).firstResultOptional();
    }
}

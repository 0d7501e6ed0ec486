package io.headroom.persistence.clearing.award;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.node.Node;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/** The move of a register entry to another node, with its unit. */
@Entity
public class EntryMove extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private RegisterEntry entry;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    private Instant at;

    protected EntryMove() {}

    EntryMove(RegisterEntry entry, Node node, Instant at) {
        this.entry = entry;
        this.node = node;
        this.at = at;
    }

    public RegisterEntry entry() {
        return entry;
    }

    public Node node() {
        return node;
    }

    public Instant at() {
        return at;
    }
}

package io.headroom.persistence.setup.area;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.node.Node;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Locational Capacity Constraint of one auction, as stored: a named set of nodes, with the least and the most
 * capacity wanted there.
 */
@Entity
public class Area extends Stored {
    /** The area's minimum, maximum and non-participating capacity. The maximum is null before CMC_08_22. */
    @Embeddable
    public record Amounts(Megawatts minimum, @Nullable Megawatts maximum, Megawatts nonParticipating) {}

    private long auctionId;
    private String name;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Area within;

    @Embedded
    private Amounts amounts;

    @ManyToMany
    @JoinTable(name = "area_node", inverseJoinColumns = @JoinColumn(name = "node_id"))
    private Set<Node> nodes = new HashSet<>();

    protected Area() {}

    public Area(long auctionId, String name, Amounts amounts) {
        this.auctionId = auctionId;
        this.name = name;
        this.amounts = amounts;
    }

    public long auctionId() {
        return auctionId;
    }

    public String name() {
        return name;
    }

    public @Nullable Area within() {
        return within;
    }

    public Amounts amounts() {
        return amounts;
    }

    public List<Node> nodes() {
        return nodes.stream()
                .sorted(Comparator.comparing(Node::name, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Node::code))
                .toList();
    }

    public Constraint constraint() {
        return new Constraint(
                name,
                within == null ? null : within.name(),
                nodes().stream().map(Node::code).toList(),
                amounts.minimum(),
                amounts.maximum(),
                amounts.nonParticipating(),
                Adjustment.NONE);
    }

    public void define(String called, @Nullable Area outer, Amounts limits, Collection<Node> held) {
        name = called;
        within = outer;
        amounts = limits;
        nodes.retainAll(new HashSet<>(held));
        nodes.addAll(held);
    }
}

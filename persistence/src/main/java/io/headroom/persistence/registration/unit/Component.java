package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/**
 * A part of a unit: a generator of an Aggregated Generator Unit, or a Demand Site of a Demand Side Unit. A removed
 * component stays in the database, because earlier applications refer to it.
 */
@Entity
public class Component extends Stored {
    /** The reference is its meter point or connection point. */
    @Embeddable
    public record Details(
            String name,
            @Nullable String reference,
            @Embedded Technology technology) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private Unit unit;

    @Embedded
    private Details details;

    private boolean removed;

    protected Component() {}

    Component(Unit unit, Details details) {
        this.unit = unit;
        this.details = details;
    }

    public Unit unit() {
        return unit;
    }

    public Details details() {
        return details;
    }

    public boolean removed() {
        return removed;
    }

    public void change(Details to) {
        details = to;
    }

    public void remove() {
        removed = true;
    }

    void setRemoved(boolean gone) {
        removed = gone;
    }
}

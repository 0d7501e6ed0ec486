package io.headroom.persistence.registration.node;

import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A node of the Transmission System: a point, at one station and voltage, where units connect. A unit counts toward
 * every constraint area that contains its node.
 */
@Entity
public class Node extends Stored {
    /** Everything about a node except its code, which never changes. The coordinates are in decimal degrees. */
    @Embeddable
    public record Details(
            String name,
            @Nullable BigDecimal kilovolts,
            @Nullable String jurisdiction,
            @Nullable BigDecimal latitude,
            @Nullable BigDecimal longitude) {
        /** Returns these details, with any missing values filled in from the earlier details. */
        public Details over(Details earlier) {
            Details place = latitude == null ? earlier : this;
            return new Details(
                    name,
                    kilovolts == null ? earlier.kilovolts : kilovolts,
                    jurisdiction == null ? earlier.jurisdiction : jurisdiction,
                    place.latitude,
                    place.longitude);
        }
    }

    private String code;

    @Embedded
    private Details details;

    protected Node() {}

    public Node(String code, Details details) {
        this.code = code;
        this.details = details;
    }

    public String code() {
        return code;
    }

    public Details details() {
        return details;
    }

    /** Returns the name with the voltage, since a station has a separate node for each voltage. */
    public String name() {
        return details.name() + (details.kilovolts() == null ? "" : " " + Decimals.show(details.kilovolts()) + " kV");
    }

    public String label() {
        return name() + " (" + code + ")";
    }

    public void change(Details to) {
        details = to;
    }
}

package io.headroom.persistence.registration.node;

import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
public class Node extends Stored {
    /** All but the code, which never changes. The coordinates are decimal degrees. */
    @Embeddable
    public record Details(
            String name,
            @Nullable BigDecimal kilovolts,
            @Nullable String jurisdiction,
            @Nullable BigDecimal latitude,
            @Nullable BigDecimal longitude) {
        /** These details, with the earlier ones wherever these have none. */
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

    /** With the voltage, since a station has a node at each. */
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

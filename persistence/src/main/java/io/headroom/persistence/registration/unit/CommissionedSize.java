package io.headroom.persistence.registration.unit;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The size at which a plant is confirmed as built, before de-rating. A plant's latest one applies. */
@Entity
public class CommissionedSize extends Stored {
    public enum Source {
        OPERATOR("Confirmed by the System Operators"),
        DECISION("A final decision"),
        CERTIFICATE("A delivery certificate"),
        IMPORT("The opening position"),
        SET_ASIDE("Put back when a certificate was set aside");

        private final String label;

        Source(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private long unitId;
    private @Nullable Long componentId;
    private Megawatts mw;
    private @Nullable BigDecimal onTime;

    @Enumerated(EnumType.STRING)
    private Source source;

    private String reason;
    private Instant confirmedAt;
    private String confirmedBy;

    protected CommissionedSize() {}

    public CommissionedSize(
            PlantId plant, Size size, Source source, String reason, Instant confirmedAt, String confirmedBy) {
        this.unitId = plant.unitId();
        this.componentId = plant.componentId();
        this.mw = size.mw();
        this.onTime = size.maxOnTimeHours();
        this.source = source;
        this.reason = reason;
        this.confirmedAt = confirmedAt;
        this.confirmedBy = confirmedBy;
    }

    public PlantId plant() {
        return new PlantId(unitId, componentId);
    }

    /** Returns its Maximum On Time in hours, if one was confirmed. */
    public @Nullable BigDecimal onTime() {
        return onTime;
    }

    public Megawatts mw() {
        return mw;
    }

    public Source source() {
        return source;
    }

    public String reason() {
        return reason;
    }

    public Instant confirmedAt() {
        return confirmedAt;
    }

    public String confirmedBy() {
        return confirmedBy;
    }
}

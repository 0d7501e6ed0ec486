package io.headroom.persistence.setup.parameters;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The Awarded Capacity for an auction's year when the Regulatory Authorities set or confirmed its Demand Curve. */
@Entity
public class DemandConfirmation extends Stored {
    private long auctionId;
    private Megawatts awarded;
    private Instant confirmedAt;

    protected DemandConfirmation() {}

    public DemandConfirmation(long auctionId, Megawatts awarded, Instant confirmedAt) {
        this.auctionId = auctionId;
        this.awarded = awarded;
        this.confirmedAt = confirmedAt;
    }

    public Megawatts awarded() {
        return awarded;
    }

    public long auctionId() {
        return auctionId;
    }

    public Instant confirmedAt() {
        return confirmedAt;
    }
}

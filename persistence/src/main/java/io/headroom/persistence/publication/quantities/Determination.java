package io.headroom.persistence.publication.quantities;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The constraint quantities for an auction's areas (F.4.1.1), as the System Operators submitted them to the Regulatory
 * Authorities. It stores the figures as JSON, with a digest of the inputs that they were calculated from.
 */
@Entity
public class Determination extends Stored {
    private long auctionId;
    private int number;
    private Instant submittedAt;
    private String submittedBy;
    private String basis;
    private String snapshot;

    protected Determination() {}

    public Determination(
            long auctionId, int number, Instant submittedAt, String submittedBy, String basis, String snapshot) {
        this.auctionId = auctionId;
        this.number = number;
        this.submittedAt = submittedAt;
        this.submittedBy = submittedBy;
        this.basis = basis;
        this.snapshot = snapshot;
    }

    public long auctionId() {
        return auctionId;
    }

    public int number() {
        return number;
    }

    public Instant submittedAt() {
        return submittedAt;
    }

    public String submittedBy() {
        return submittedBy;
    }

    public String basis() {
        return basis;
    }

    public String snapshot() {
        return snapshot;
    }
}

package io.headroom.persistence.registration.sale;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The sale of a Capacity Market Unit. The seller proposes it, the buyer accepts it, and it takes effect when the operator approves it. */
@Entity
public class Sale extends Stored {

    public enum Status {
        PROPOSED("Waiting for the buyer"),
        ACCEPTED("Waiting for the System Operators"),
        COMPLETED("Completed"),
        CALLED_OFF("Called off"),
        REFUSED("Refused by the System Operators");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    @ManyToOne(fetch = FetchType.LAZY)
    private Company seller;

    @ManyToOne(fetch = FetchType.LAZY)
    private Company buyer;

    @Enumerated(EnumType.STRING)
    private Status status;

    private String note;

    private Instant proposedAt;

    private @Nullable Instant endedAt;
    private @Nullable String accepted;

    protected Sale() {}

    public Sale(MarketUnit marketUnit, Company seller, Company buyer, String note, Instant proposedAt) {
        this.marketUnit = marketUnit;
        this.seller = seller;
        this.buyer = buyer;
        this.note = note;
        this.proposedAt = proposedAt;
        this.status = Status.PROPOSED;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    public Company seller() {
        return seller;
    }

    public Company buyer() {
        return buyer;
    }

    public Status status() {
        return status;
    }

    public String note() {
        return note;
    }

    public Instant proposedAt() {
        return proposedAt;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }

    public boolean isOpen() {
        return endedAt == null;
    }

    public boolean awaitsBuyer() {
        return status == Status.PROPOSED;
    }

    public boolean awaitsOperator() {
        return status == Status.ACCEPTED;
    }

    public boolean isCompleted() {
        return status == Status.COMPLETED;
    }

    /** Records the buyer's word, with a digest of what it accepted. */
    public void accept(String digest) {
        status = Status.ACCEPTED;
        accepted = digest;
    }

    /** Whether the buyer has accepted the unit as this digest describes it. */
    public boolean isAcceptedAs(String digest) {
        return digest.equals(accepted);
    }

    public void end(Status outcome, Instant now) {
        status = outcome;
        endedAt = now;
    }
}

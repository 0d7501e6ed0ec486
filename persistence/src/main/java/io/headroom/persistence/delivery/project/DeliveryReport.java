package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.AnswerSet;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A participant's report of the capacity that a unit has commissioned, and whether the System Operators certified or
 * returned it.
 */
@Entity
public class DeliveryReport extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    private int number;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private AnswerSet sizes;

    private String note;
    private Instant submittedAt;
    private String submittedBy;
    private @Nullable String receipt;
    private @Nullable String digest;
    private @Nullable Instant ruledAt;
    private @Nullable String ruledBy;
    private @Nullable String reasons;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable DeliveryAssessment certificate;

    protected DeliveryReport() {}

    public DeliveryReport(
            MarketUnit marketUnit, int number, Answers sizes, String note, Instant submittedAt, String submittedBy) {
        this.marketUnit = marketUnit;
        this.number = number;
        this.sizes = new AnswerSet(sizes);
        this.note = note;
        this.submittedAt = submittedAt;
        this.submittedBy = submittedBy;
    }

    public String reference() {
        return String.format(Locale.ROOT, "D-%05d-%d", marketUnit.id(), number);
    }

    /** Sets the receipt and its SHA-256. Call it before the report is stored. */
    public void receipted(String text, String sha256) {
        receipt = text;
        digest = sha256;
    }

    /** Returns the receipt, or null if the report is from before Headroom gave them. */
    public @Nullable String receipt() {
        return receipt;
    }

    public @Nullable String digest() {
        return digest;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    public int number() {
        return number;
    }

    public String note() {
        return note;
    }

    public Instant submittedAt() {
        return submittedAt;
    }

    public String submittedBy() {
        return submittedBy;
    }

    public @Nullable Instant ruledAt() {
        return ruledAt;
    }

    public @Nullable String ruledBy() {
        return ruledBy;
    }

    public @Nullable String reasons() {
        return reasons;
    }

    public @Nullable DeliveryAssessment certificate() {
        return certificate;
    }

    public Answers sizes() {
        return sizes.answers();
    }

    /**
     * Records the System Operators' ruling. A null certificate means that the report is returned to the participant.
     */
    public void rule(Instant now, String by, String why, @Nullable DeliveryAssessment certified) {
        ruledAt = now;
        ruledBy = by;
        reasons = why;
        certificate = certified;
    }
}

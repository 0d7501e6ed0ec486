package io.headroom.persistence.qualification.application;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/** An applicant's request for a review, in which a different operator makes a provisional decision again. */
@Entity
public class ReviewRequest extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Decision decision;

    private String grounds;
    private boolean moreToCome;
    private Instant askedAt;
    private String askedBy;

    protected ReviewRequest() {}

    public ReviewRequest(Decision decision, String grounds, boolean moreToCome, Instant askedAt, String askedBy) {
        this.moreToCome = moreToCome;
        this.decision = decision;
        this.grounds = grounds;
        this.askedAt = askedAt;
        this.askedBy = askedBy;
    }

    public Decision decision() {
        return decision;
    }

    public String grounds() {
        return grounds;
    }

    public Instant askedAt() {
        return askedAt;
    }

    public String askedBy() {
        return askedBy;
    }

    /** Whether the applicant said that it has evidence still to send. */
    public boolean moreToCome() {
        return moreToCome;
    }
}

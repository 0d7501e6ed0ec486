package io.headroom.persistence.qualification.concern;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/**
 * One event in the history of a concern: a reply, a correction, an extension of time or a resolution. Both the
 * applicant and staff can read it.
 */
@Entity
public class ConcernStep extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Concern concern;

    private Instant at;
    private String takenBy;
    private String summary;
    private String text;

    protected ConcernStep() {}

    ConcernStep(Concern concern, Instant at, String takenBy, String summary, String text) {
        this.concern = concern;
        this.at = at;
        this.takenBy = takenBy;
        this.summary = summary;
        this.text = text;
    }

    public Concern concern() {
        return concern;
    }

    public Instant at() {
        return at;
    }

    public String takenBy() {
        return takenBy;
    }

    public String summary() {
        return summary;
    }

    public String text() {
        return text;
    }
}

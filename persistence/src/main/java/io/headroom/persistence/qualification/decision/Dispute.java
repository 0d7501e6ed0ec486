package io.headroom.persistence.qualification.decision;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.LocalDate;

/**
 * The outcome of a dispute or a court case about an application. Both take place outside Headroom, which only records the result. The regulator's setting aside of a final decision is recorded in the same way.
 */
@Entity
public class Dispute extends Stored {
    public enum Forum {
        DISPUTE("The outcome of a dispute"),
        COURT("A court order"),
        REGULATOR("A ruling of the Regulatory Authorities");

        private final String label;

        Forum(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public enum Result {
        UPHELD("The decision stands"),
        SET_ASIDE("The decision must be made again"),
        ADMITTED("The application must be accepted as submitted");

        private final String label;

        Result(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    @Embeddable
    public record Terms(
            @Enumerated(EnumType.STRING) Forum forum,
            String reference,
            LocalDate decidedOn,
            @Enumerated(EnumType.STRING) Result result,
            String summary) {}

    private long applicationId;

    @Embedded
    private Terms terms;

    private boolean tooLate;
    private Instant recordedAt;
    private String recordedBy;

    protected Dispute() {}

    /** Records an outcome. An outcome that came too late is recorded, but changes nothing. */
    public Dispute(Application application, Terms terms, boolean tooLate, Instant recordedAt, String recordedBy) {
        this.applicationId = application.id();
        this.terms = terms;
        this.tooLate = tooLate;
        this.recordedAt = recordedAt;
        this.recordedBy = recordedBy;
    }

    public long applicationId() {
        return applicationId;
    }

    public Terms terms() {
        return terms;
    }

    public boolean tooLate() {
        return tooLate;
    }

    public Instant recordedAt() {
        return recordedAt;
    }

    public String recordedBy() {
        return recordedBy;
    }
}

package io.headroom.persistence.qualification.application;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Locale;

/** One submitted version of an application, as it was received, with its calculated figures and its receipt. */
@Entity
public class Submission extends Stored {
    private long applicationId;
    private int number;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private Assessment assessment;

    private Instant submittedAt;
    private String submittedBy;

    @Basic(fetch = FetchType.LAZY)
    private String receipt;

    private String digest;

    protected Submission() {}

    public Submission(
            long applicationId,
            int number,
            Assessment assessment,
            Instant submittedAt,
            String submittedBy,
            String receipt,
            String digest) {
        this.applicationId = applicationId;
        this.number = number;
        this.assessment = assessment;
        this.submittedAt = submittedAt;
        this.submittedBy = submittedBy;
        this.receipt = receipt;
        this.digest = digest;
    }

    public static String reference(long applicationId, int number) {
        return String.format(Locale.ROOT, "Q-%05d-%d", applicationId, number);
    }

    public String reference() {
        return reference(applicationId, number);
    }

    /**
     * Whether this version is, or corrects, the values that the System Operators entered for a unit that did not apply
     * (E.7.8.2).
     */
    public boolean isByOperator() {
        return assessment.alternativeProcess();
    }

    public long applicationId() {
        return applicationId;
    }

    public int number() {
        return number;
    }

    public Assessment assessment() {
        return assessment;
    }

    public Instant submittedAt() {
        return submittedAt;
    }

    public String submittedBy() {
        return submittedBy;
    }

    public String receipt() {
        return receipt;
    }

    public String digest() {
        return digest;
    }
}

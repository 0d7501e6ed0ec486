package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The fields of an offer that a company is preparing. They are sealed, and have no standing in the auction. */
@Entity
public class OfferDraft extends Stored {
    private long applicationId;
    private long companyId;
    private int follows;
    private Instant savedAt;
    private String savedBy;
    private byte[] sealedFields;

    protected OfferDraft() {}

    public OfferDraft(
            long applicationId, long companyId, int follows, Instant savedAt, String savedBy, byte[] sealedFields) {
        this.applicationId = applicationId;
        this.companyId = companyId;
        this.follows = follows;
        this.savedAt = savedAt;
        this.savedBy = savedBy;
        this.sealedFields = sealedFields.clone();
    }

    /** Names the row for the seal. */
    public static String place(long applicationId, long companyId) {
        return "draft-" + applicationId + "-" + companyId;
    }

    public long applicationId() {
        return applicationId;
    }

    public long companyId() {
        return companyId;
    }

    /** The version of the offer that stood when the draft was saved. A later version makes the draft out of date. */
    public int follows() {
        return follows;
    }

    public Instant savedAt() {
        return savedAt;
    }

    public String savedBy() {
        return savedBy;
    }

    public byte[] sealedFields() {
        return sealedFields.clone();
    }
}

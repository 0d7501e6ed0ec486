package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Locale;

/**
 * One version of a unit's offer, or its withdrawal, as it was received. The prices and quantities are stored only in
 * the sealed (encrypted) receipt.
 */
@Entity
public class OfferVersion extends Stored {
    private long applicationId;
    private long companyId;
    private int number;
    private boolean withdrawal;
    private Instant receivedAt;
    private byte[] sealedReceipt;
    private String digest;

    protected OfferVersion() {}

    public OfferVersion(
            Application application,
            int number,
            boolean withdrawal,
            Instant receivedAt,
            byte[] sealedReceipt,
            String digest) {
        this.applicationId = application.id();
        this.companyId = application.marketUnit().company().id();
        this.number = number;
        this.withdrawal = withdrawal;
        this.receivedAt = receivedAt;
        this.sealedReceipt = sealedReceipt;
        this.digest = digest;
    }

    public static String reference(long applicationId, int number) {
        return String.format(Locale.ROOT, "O-%05d-%d", applicationId, number);
    }

    public String reference() {
        return reference(applicationId, number);
    }

    public long applicationId() {
        return applicationId;
    }

    /** Whether this company made the version. No other may read it, even one that has bought the unit. */
    public boolean isBy(Company company) {
        return companyId == company.id();
    }

    public int number() {
        return number;
    }

    public boolean withdrawal() {
        return withdrawal;
    }

    public Instant receivedAt() {
        return receivedAt;
    }

    public byte[] sealedReceipt() {
        return sealedReceipt;
    }

    public String digest() {
        return digest;
    }
}

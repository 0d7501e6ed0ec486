package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Stored;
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
    private int number;
    private boolean withdrawal;
    private Instant receivedAt;
    private byte[] sealedReceipt;
    private String digest;

    protected OfferVersion() {}

    public OfferVersion(
            long applicationId,
            int number,
            boolean withdrawal,
            Instant receivedAt,
            byte[] sealedReceipt,
            String digest) {
        this.applicationId = applicationId;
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

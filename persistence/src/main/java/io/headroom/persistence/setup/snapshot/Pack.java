package io.headroom.persistence.setup.snapshot;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One published version of an Auction Information Pack, the document that gives participants an auction's parameters.
 * Its content is stored as JSON with a digest, and never changes.
 */
@Entity
public class Pack extends Stored {
    private long auctionId;

    @Enumerated(EnumType.STRING)
    private PackKind kind;

    private int number;
    private Instant publishedAt;
    private @Nullable String reason;

    // Loaded lazily, because it is large and most pages need only the other fields.
    @jakarta.persistence.Basic(fetch = FetchType.LAZY)
    private String snapshot;

    private String digest;

    protected Pack() {}

    public Pack(
            long auctionId,
            PackKind kind,
            int number,
            Instant publishedAt,
            @Nullable String reason,
            String snapshot,
            String digest) {
        this.auctionId = auctionId;
        this.kind = kind;
        this.number = number;
        this.publishedAt = publishedAt;
        this.reason = reason;
        this.snapshot = snapshot;
        this.digest = digest;
    }

    public long auctionId() {
        return auctionId;
    }

    public PackKind kind() {
        return kind;
    }

    public int number() {
        return number;
    }

    public Instant publishedAt() {
        return publishedAt;
    }

    public @Nullable String reason() {
        return reason;
    }

    public String snapshot() {
        return snapshot;
    }

    public String digest() {
        return digest;
    }

    public String title() {
        return kind.label() + ", version " + number;
    }
}

package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The digests of the receipts that stood at one gate closure, frozen as the signed JSON that was published. */
@Entity
public class ReceiptList extends Stored {

    private long auctionId;

    private int number;

    private Instant gateClosure;

    private String published;

    private String digest;

    protected ReceiptList() {}

    public ReceiptList(long auctionId, int number, Instant gateClosure, String published, String digest) {
        this.auctionId = auctionId;
        this.number = number;
        this.gateClosure = gateClosure;
        this.published = published;
        this.digest = digest;
    }

    public long auctionId() {
        return auctionId;
    }

    public int number() {
        return number;
    }

    public Instant gateClosure() {
        return gateClosure;
    }

    public String published() {
        return published;
    }

    public String digest() {
        return digest;
    }
}

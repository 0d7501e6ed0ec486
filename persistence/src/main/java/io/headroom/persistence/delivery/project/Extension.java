package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/** An extension of one award's Long Stop Date, with the reasons for granting it. The award is known by its first entry. */
@Entity
public class Extension extends Stored {

    private long entryId;

    private Instant until;

    private Instant grantedAt;

    private String reasons;

    protected Extension() {}

    public Extension(long entryId, Instant until, Instant grantedAt, String reasons) {
        this.entryId = entryId;
        this.until = until;
        this.grantedAt = grantedAt;
        this.reasons = reasons;
    }

    public long entryId() {
        return entryId;
    }

    public Instant until() {
        return until;
    }

    public Instant grantedAt() {
        return grantedAt;
    }

    public String reasons() {
        return reasons;
    }
}

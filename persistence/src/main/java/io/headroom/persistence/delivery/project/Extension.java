package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;

/** An extension of one award's Long Stop Date, with the reasons for granting it. */
@Entity
public class Extension extends Stored {
    @Embedded
    private AwardKey award;

    private Instant until;
    private Instant grantedAt;
    private String reasons;

    protected Extension() {}

    public Extension(AwardKey award, Instant until, Instant grantedAt, String reasons) {
        this.award = award;
        this.until = until;
        this.grantedAt = grantedAt;
        this.reasons = reasons;
    }

    public AwardKey award() {
        return award;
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

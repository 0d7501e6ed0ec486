package io.headroom.persistence.delivery.project;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * The operator's confirmation of an award's result at its Long Stop Date: the MW terminated, if any, and the
 * termination charge.
 */
@Entity
public class Settlement extends Stored {
    @Embedded
    private AwardKey award;

    private long assessmentId;
    private Instant confirmedAt;
    private String confirmedBy;
    private Megawatts terminated;
    private BigDecimal charge;
    private String working;

    protected Settlement() {}

    public Settlement(
            AwardKey award,
            DeliveryAssessment assessment,
            String confirmedBy,
            Megawatts terminated,
            BigDecimal charge,
            String working) {
        this.award = award;
        this.assessmentId = assessment.id();
        this.confirmedAt = assessment.at();
        this.confirmedBy = confirmedBy;
        this.terminated = terminated;
        this.charge = charge;
        this.working = working;
    }

    public AwardKey award() {
        return award;
    }

    public long assessmentId() {
        return assessmentId;
    }

    public Instant confirmedAt() {
        return confirmedAt;
    }

    public String confirmedBy() {
        return confirmedBy;
    }

    public Megawatts terminated() {
        return terminated;
    }

    public BigDecimal charge() {
        return charge;
    }

    public String working() {
        return working;
    }
}

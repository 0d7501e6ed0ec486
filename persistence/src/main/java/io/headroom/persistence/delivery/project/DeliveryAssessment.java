package io.headroom.persistence.delivery.project;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.AnswerSet;
import io.headroom.persistence.qualification.application.Answers;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;

/**
 * A stored assessment of how much New Capacity a unit has delivered. One is made when a delivery report is certified,
 * or when the result at a Long Stop Date is confirmed.
 */
@Entity
public class DeliveryAssessment extends Stored {
    /**
     * The version of the Code that the assessment used. {@code chosen} is true if an operator chose it in place of the
     * latest version.
     */
    @Embeddable
    public record Rule(@Enumerated(EnumType.STRING) CodeVersion codeVersion, boolean chosen) {}

    private long marketUnitId;
    private Instant at;
    private String occasion;

    @Embedded
    private Rule rule;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private AnswerSet sizes;

    private Megawatts commissionedCapacity;
    private String statement;

    protected DeliveryAssessment() {}

    public DeliveryAssessment(
            long marketUnitId,
            Instant at,
            String occasion,
            Rule rule,
            Answers sizes,
            Megawatts commissionedCapacity,
            String statement) {
        this.marketUnitId = marketUnitId;
        this.at = at;
        this.occasion = occasion;
        this.rule = rule;
        this.sizes = new AnswerSet(sizes);
        this.commissionedCapacity = commissionedCapacity;
        this.statement = statement;
    }

    public long marketUnitId() {
        return marketUnitId;
    }

    public Instant at() {
        return at;
    }

    public String occasion() {
        return occasion;
    }

    public Rule rule() {
        return rule;
    }

    public Megawatts commissionedCapacity() {
        return commissionedCapacity;
    }

    public String statement() {
        return statement;
    }

    public Answers sizes() {
        return sizes.answers();
    }
}

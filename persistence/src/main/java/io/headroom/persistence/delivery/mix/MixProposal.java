package io.headroom.persistence.delivery.mix;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.AnswerSet;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A proposed change to the generators that make up an Aggregated Generator Unit (I.1.3.1(b)). The new mix is de-rated
 * with the factors of the unit's last qualification. If it falls short of the unit's Awarded Capacity, or gives more than qualified, it takes effect
 * only if the System Operators agree.
 */
@Entity
public class MixProposal extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Application qualification;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private AnswerSet mix;

    private Megawatts shortfall;
    private boolean beyondQualified;
    private String working;
    private String note;
    private Instant proposedAt;
    private String proposedBy;
    private @Nullable Boolean agreed;
    private @Nullable Instant ruledAt;
    private @Nullable String ruledBy;
    private @Nullable String reasons;

    protected MixProposal() {}

    public MixProposal(
            Application qualification,
            Answers mix,
            Megawatts shortfall,
            boolean beyondQualified,
            String working,
            String note,
            Instant proposedAt,
            String proposedBy) {
        this.qualification = qualification;
        this.mix = new AnswerSet(mix);
        this.shortfall = shortfall;
        this.beyondQualified = beyondQualified;
        this.working = working;
        this.note = note;
        this.proposedAt = proposedAt;
        this.proposedBy = proposedBy;
    }

    public Application qualification() {
        return qualification;
    }

    public Megawatts shortfall() {
        return shortfall;
    }

    public String working() {
        return working;
    }

    public String note() {
        return note;
    }

    public Instant proposedAt() {
        return proposedAt;
    }

    public String proposedBy() {
        return proposedBy;
    }

    public @Nullable Boolean agreed() {
        return agreed;
    }

    public @Nullable Instant ruledAt() {
        return ruledAt;
    }

    public @Nullable String ruledBy() {
        return ruledBy;
    }

    public @Nullable String reasons() {
        return reasons;
    }

    public Answers mix() {
        return mix.answers();
    }

    public boolean tookEffect() {
        return !needsRuling() || Boolean.TRUE.equals(agreed);
    }

    public boolean lacksRuling() {
        return needsRuling() && agreed == null;
    }

    public boolean beyondQualified() {
        return beyondQualified;
    }

    /** Says why the proposal needs a ruling, as in "is 2.000 MW short". */
    public String doubt() {
        return Stream.of(
                        shortfall.isZero() ? "" : "is " + shortfall + " MW short",
                        beyondQualified ? "gives more than qualified" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    private boolean needsRuling() {
        return !shortfall.isZero() || beyondQualified;
    }

    public void rule(boolean agrees, Instant now, String by, String why) {
        agreed = agrees;
        ruledAt = now;
        ruledBy = by;
        reasons = why;
    }
}

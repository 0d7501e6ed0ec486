package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Grants;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The Regulatory Authorities' ruling that grants or refuses an exception for a unit, with or without a request. The
 * latest ruling of each kind applies.
 */
@Entity
public class ExceptionRuling extends Stored {
    /** What was ruled, and why. The amount is null unless a price cap or a duration is granted. */
    @Embeddable
    public record Grant(
            @Enumerated(EnumType.STRING) ExceptionKind kind,
            boolean granted,
            @Nullable BigDecimal amount,
            String reasons) {
        /** Returns a unit's exceptions once this ruling is applied to those that it held. */
        public Grants appliedTo(Grants held) {
            return switch (kind) {
                case PRICE_CAP -> new Grants(amount, held.ruledYears(), held.exempt(), held.existingYears());
                case DURATION -> new Grants(held.ownCap(), years(), held.exempt(), held.existingYears());
                case EXISTING_DURATION -> new Grants(held.ownCap(), held.ruledYears(), held.exempt(), years());
                case EXEMPTION -> new Grants(held.ownCap(), held.ruledYears(), granted, held.existingYears());
            };
        }

        private int years() {
            return amount == null ? 1 : amount.intValueExact();
        }

        public String outcome() {
            if (!granted) {
                return "Refused. " + kind.ifRefused();
            }
            return amount == null ? "Granted" : "Granted: " + kind.show(amount);
        }
    }

    @ManyToOne(fetch = FetchType.LAZY)
    private Application application;

    private @Nullable Long requestId;

    @Embedded
    private Grant grant;

    private Instant ruledAt;
    private String ruledBy;
    private boolean lapsed;

    protected ExceptionRuling() {}

    public ExceptionRuling(
            Application application, @Nullable ExceptionRequest request, Grant grant, Instant ruledAt, String ruledBy) {
        this.application = application;
        this.requestId = request == null ? null : request.id();
        this.grant = grant;
        this.ruledAt = ruledAt;
        this.ruledBy = ruledBy;
    }

    /** Returns the record that this granted exception has lapsed. It has the effect of a refusal. */
    public ExceptionRuling lapse(String cause, Instant now, String by) {
        ExceptionRuling lapse =
                new ExceptionRuling(application, null, new Grant(grant.kind(), false, null, cause), now, by);
        lapse.lapsed = true;
        return lapse;
    }

    public String outcome() {
        return lapsed ? "Lapsed. " + grant.kind().ifRefused() : grant.outcome();
    }

    public Application application() {
        return application;
    }

    public @Nullable Long requestId() {
        return requestId;
    }

    public Grant grant() {
        return grant;
    }

    public Instant ruledAt() {
        return ruledAt;
    }

    public String ruledBy() {
        return ruledBy;
    }
}

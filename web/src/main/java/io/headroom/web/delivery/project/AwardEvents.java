package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps in one award's life, oldest first, and where they leave it. */
public record AwardEvents(List<AwardEvent> all) {
    /** Returns the holder's notice to end the award, if one stands. */
    public @Nullable AwardEvent notice() {
        return standing(Kind.NOTICE_GIVEN, Kind.NOTICE_WITHDRAWN, Kind.ENDING_SET_ASIDE);
    }

    /** Returns the last proposal to terminate or reduce the award, unless it was dropped. It may have lapsed. */
    public @Nullable AwardEvent proposal() {
        return standing(Kind.ENDING_PROPOSED, Kind.PROPOSAL_DROPPED, Kind.ENDING_SET_ASIDE);
    }

    /** Returns the holder's claim to Substantial Financial Completion, if it has no ruling. */
    public @Nullable AwardEvent financeClaim() {
        return standing(Kind.FINANCE_CLAIMED, Kind.FINANCE_RETURNED, Kind.FINANCE_CERTIFIED);
    }

    public @Nullable AwardEvent financeReturned() {
        return standing(Kind.FINANCE_RETURNED, Kind.FINANCE_CLAIMED, Kind.FINANCE_CERTIFIED);
    }

    public @Nullable AwardEvent financeCertificate() {
        return standing(Kind.FINANCE_CERTIFIED, Kind.FINANCE_SET_ASIDE);
    }

    public @Nullable AwardEvent financeExtension() {
        return standing(Kind.FINANCE_EXTENDED);
    }

    public @Nullable AwardEvent release() {
        return standing(Kind.SECURITY_RELEASED, Kind.SECURITY_LODGED);
    }

    /** Returns the security that is held, in the unit's currency. */
    public BigDecimal lodged() {
        AwardEvent last = standing(Kind.SECURITY_LODGED, Kind.SECURITY_RELEASED);
        return last == null ? BigDecimal.ZERO : requireNonNull(last.amount());
    }

    /** Returns the last step of one kind, unless a step that ends it came later. */
    private @Nullable AwardEvent standing(Kind wanted, Kind... ending) {
        Set<Kind> relevant = EnumSet.of(wanted, ending);
        return all.stream()
                .filter(event -> relevant.contains(event.kind()))
                .reduce((earlier, later) -> later)
                .filter(event -> event.kind() == wanted)
                .orElse(null);
    }
}

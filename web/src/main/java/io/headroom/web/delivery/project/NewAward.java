package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Security;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An award of New Capacity, with its register entry for each Capacity Year and all that has happened to it.
 *
 * @param id the id of its first entry, by which its records are kept
 * @param entries its entries, without any that a correction has cancelled
 * @param settlements oldest first. All but the one in force were set aside
 */
public record NewAward(
        long id,
        List<RegisterEntry> entries,
        AwardTerms terms,
        @Nullable Extension extension,
        List<Settlement> settlements,
        AwardEvents events) {
    /** An unfinished award is shown as at risk from this long (about 18 months) before its Long Stop Date. */
    private static final Duration AT_RISK = Duration.ofDays(548);

    /** The register entry for the award's first Capacity Year. */
    public RegisterEntry first() {
        return entries.get(0);
    }

    public Instant longStop() {
        return extension == null ? terms.longStop() : extension.until();
    }

    public AwardKey key() {
        return AwardKey.of(first());
    }

    public String name() {
        return first().auctionName() + (first().imported() == null ? ", pair " : ", award ") + key().pair();
    }

    public MarketUnit unit() {
        return first().unit();
    }

    public Link path() {
        return Links.award(unit().id(), key().source(), key().pair());
    }

    public Link financePath() {
        return Links.financialCompletion(unit().id(), key().source(), key().pair());
    }

    public Link securityPath() {
        return Links.security(unit().id(), key().source(), key().pair());
    }

    public String years() {
        return first().capacityYear().through(entries.get(entries.size() - 1).capacityYear());
    }

    public List<CapacityYear> capacityYears() {
        return entries.stream().map(RegisterEntry::capacityYear).toList();
    }

    /** The MW awarded. Its years differ only if one was amended, and the most then counts. */
    public Megawatts mw() {
        return Collections.max(entries.stream().map(entry -> entry.terms().mw()).toList());
    }

    public Currency currency() {
        return first().terms().currency();
    }

    /** The entry with the lowest delivered proportion. The years of an award differ only if other awards rank ahead of it in some of those years. */
    public RegisterEntry weakest() {
        return Collections.min(
                entries,
                Comparator.comparing(entry -> entry.status() == null
                        ? BigDecimal.ZERO
                        : entry.status().proportion()));
    }

    public boolean isOpen() {
        return entries.stream().noneMatch(RegisterEntry::isSettled);
    }

    /** Returns the settlement in force. An award that was imported as delivered or terminated has none. */
    public @Nullable Settlement settlement() {
        return isOpen() || settlements.isEmpty() ? null : settlements.get(settlements.size() - 1);
    }

    /** Whether the award is unsettled and is short of Substantial Completion in at least one year. */
    public boolean isUnfinished() {
        return entries.stream().anyMatch(RegisterEntry::isUnfinished);
    }

    /** Whether its delivery can be assessed. An imported award needs its auction's curves, and the figures that it qualified with. */
    public boolean canBeAssessed() {
        RegisterEntry.Imported imported = first().imported();
        return imported == null
                || (imported.from().auction().deRating() != null
                        && !imported.from().figures().isEmpty());
    }

    public boolean hasReachedLongStop(Instant now) {
        return !now.isBefore(longStop());
    }

    public boolean isDue(Instant now) {
        return isOpen() && hasReachedLongStop(now);
    }

    /** Returns when Substantial Financial Completion is due, or null if it never was. */
    public @Nullable Instant financeDue() {
        AwardEvent extended = events.financeExtension();
        return extended == null ? terms.financeDue() : extended.until();
    }

    public boolean awaitsFinance() {
        return financeDue() != null && events.financeCertificate() == null && isUnfinished();
    }

    public boolean hasMissedFinance(Instant now) {
        return awaitsFinance() && !now.isBefore(requireNonNull(financeDue()));
    }

    /** A notice that comes after financial completion was missed changes neither the ground nor the charge. */
    public Cause groundOfNotice(Instant given) {
        return hasMissedFinance(given) ? Cause.FINANCE : Cause.NOTICE;
    }

    /** Returns the day whose rate applies if the award ends early: that of the notice, or today if there is none, unless financial completion was missed before it. */
    public LocalDate dayOfEarlyCharge(Instant now) {
        AwardEvent notice = events.notice();
        Instant given = notice == null ? now : notice.at();
        return IrishTime.day(hasMissedFinance(given) ? requireNonNull(financeDue()) : given);
    }

    /** Returns the ground on which the operator can now settle the award, if there is one [A17, A22]. */
    public Optional<Cause> ending(Instant now) {
        AwardEvent notice = events.notice();
        if (isOpen() && notice != null) {
            return Optional.of(groundOfNotice(notice.at()));
        }
        return isDue(now)
                ? Optional.of(Cause.LONG_STOP)
                : Optional.of(Cause.FINANCE).filter(any -> hasMissedFinance(now));
    }

    /** Returns the rule for its performance security, unless its auction was imported without rates. */
    public Optional<Security> security() {
        return Optional.ofNullable(terms.rates())
                .map(rates -> new Security(rates, mw(), currency(), terms.gbpPerEur()));
    }

    /** Returns the security that is due, in the unit's currency. None is due once the award is complete or settled [A22]. */
    public BigDecimal securityDue(Instant now) {
        return security()
                .filter(any -> isUnfinished())
                .map(rule -> rule.on(IrishTime.day(now)).value())
                .orElse(BigDecimal.ZERO);
    }

    public boolean lacksSecurity(Instant now) {
        return securityDue(now).compareTo(events.lodged()) > 0;
    }

    public boolean awaitsRelease() {
        return !isUnfinished() && events.lodged().signum() > 0;
    }

    boolean isAtRisk(Instant now) {
        return isUnfinished()
                && (hasReachedLongStop(now.plus(AT_RISK)) || ending(now).isPresent());
    }
}

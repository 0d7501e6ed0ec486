package io.headroom.persistence.clearing.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Completion;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Fate;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the Capacity and Trade Register: one award, for one Capacity Year. A ten-year award therefore has ten
 * entries. An entry comes from a pair that cleared in Headroom, or is imported from a past auction. It never changes:
 * its statuses, moves and amendments are added to it, so it can be read as it stood at any time.
 */
@Entity
public class RegisterEntry extends Stored {
    static final String UNDELIVERED = "Not yet delivered";

    /** The terms of the award. Prices are in the unit's currency. An imported award's pair is its number among the unit's awards in that auction. */
    @Embeddable
    public record Terms(
            int pair,
            @Enumerated(EnumType.STRING) CapacityPair.Capacity capacity,
            int years,
            Megawatts mw,
            @Enumerated(EnumType.STRING) Currency currency,
            BigDecimal offerPrice,
            BigDecimal paymentPrice) {}

    /** The unit's Existing Capacity and Gross De-Rated Capacity (Total) in the auction that made the award. */
    public record WonWith(AwardedNew.Existing existing, Megawatts grossTotal) {}

    /** Where an imported award comes from, with the dates that Headroom works out for its own awards. */
    public record Imported(
            PastUnit from,
            CapacityYear firstYear,
            @Nullable Instant longStop,
            @Nullable Instant financeDue,
            Instant enteredAt) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Application application;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Run run;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable PastUnit pastUnit;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    private int startYear;
    private int firstYear;
    private Instant awardedAt;
    private Instant enteredAt;
    private @Nullable Instant longStop;
    private @Nullable Instant financeDue;

    @Embedded
    private Terms terms;

    @OneToMany(mappedBy = "entry", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<EntryStatus> statuses = new ArrayList<>();

    @OneToMany(mappedBy = "entry", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<EntryMove> moves = new ArrayList<>();

    @OneToMany(mappedBy = "entry", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<EntryAmendment> amendments = new ArrayList<>();

    protected RegisterEntry() {}

    /** Creates an entry from an approved run. */
    public RegisterEntry(Application application, Run run, Node node, CapacityYear year, Terms terms) {
        this.marketUnit = application.marketUnit();
        this.application = application;
        this.run = run;
        this.node = node;
        this.startYear = year.startYear();
        this.firstYear = application.auction().capacityYear().startYear();
        this.awardedAt = requireNonNull(run.ruledAt());
        this.enteredAt = awardedAt;
        this.terms = terms;
    }

    public RegisterEntry(Imported imported, Node node, CapacityYear year, Terms terms) {
        this.marketUnit = imported.from().marketUnit();
        this.pastUnit = imported.from();
        this.node = node;
        this.startYear = year.startYear();
        this.firstYear = imported.firstYear().startYear();
        this.awardedAt = imported.from().auction().heldAt();
        this.enteredAt = imported.enteredAt();
        this.longStop = imported.longStop();
        this.financeDue = imported.financeDue();
        this.terms = terms;
    }

    public MarketUnit unit() {
        return marketUnit;
    }

    /** Returns the application that won the award, or null if the award is imported. */
    public @Nullable Application application() {
        return application;
    }

    public @Nullable Run run() {
        return run;
    }

    public @Nullable Imported imported() {
        return pastUnit == null
                ? null
                : new Imported(pastUnit, new CapacityYear(firstYear), longStop, financeDue, enteredAt);
    }

    public boolean isFrom(Auction auction) {
        return application != null && application.auction().id() == auction.id();
    }

    /** Identifies the application, or the unit's place in a past auction. With the pair, it identifies the award. */
    public String source() {
        return application != null
                ? "" + application.id()
                : "past-" + requireNonNull(pastUnit).id();
    }

    public String auctionName() {
        return application != null
                ? application.auction().name()
                : requireNonNull(pastUnit).auction().label();
    }

    /** Returns when its auction was held, which orders entries under G.3.1.4(c). */
    public Instant heldAt() {
        return application != null ? application.auction().gateClosure() : awardedAt;
    }

    public Instant awardedAt() {
        return awardedAt;
    }

    public Instant enteredAt() {
        return enteredAt;
    }

    /** It is empty for an award that was imported without its qualified figures. */
    public Optional<WonWith> wonWith() {
        return application != null
                ? application
                        .qualified()
                        .map(decided -> new WonWith(
                                decided.existing(), decided.figures().grossTotal()))
                : requireNonNull(pastUnit).wonWith();
    }

    /** Returns the node at which the entry now counts. */
    public Node node() {
        return nodeAt(Instant.MAX);
    }

    public Node nodeAt(Instant time) {
        return latest(moves, EntryMove::at, time).map(EntryMove::node).orElse(node);
    }

    /** Returns the terms as first entered. */
    public Terms firstTerms() {
        return terms;
    }

    /** Returns the terms with any amendment. */
    public Terms terms() {
        return termsAt(Instant.MAX);
    }

    public Terms termsAt(Instant time) {
        return latest(amendments, EntryAmendment::at, time)
                .map(amended -> new Terms(
                        terms.pair(),
                        terms.capacity(),
                        terms.years(),
                        amended.mw(),
                        terms.currency(),
                        terms.offerPrice(),
                        amended.paymentPrice()))
                .orElse(terms);
    }

    public boolean isNew() {
        return terms.capacity() == CapacityPair.Capacity.NEW;
    }

    /** Whether an amendment has taken the entry to zero MW. */
    public boolean isCancelled() {
        return terms().mw().isZero();
    }

    public CapacityYear capacityYear() {
        return new CapacityYear(startYear);
    }

    /** Returns which year of its award this entry is for, counting from 1. */
    public int yearOfAward() {
        return startYear - firstYear + 1;
    }

    public List<EntryStatus> statuses() {
        return List.copyOf(statuses);
    }

    public List<EntryMove> moves() {
        return List.copyOf(moves);
    }

    public List<EntryAmendment> amendments() {
        return List.copyOf(amendments);
    }

    /** Returns the latest delivery status, or null if it has none. */
    public @Nullable EntryStatus status() {
        return statusAt(Instant.MAX).orElse(null);
    }

    /** Returns the entry's current MW: as awarded or amended, unless it was reduced or terminated. */
    public Megawatts mw() {
        return mwAt(Instant.MAX);
    }

    public Megawatts mwAt(Instant time) {
        Megawatts awarded = termsAt(time).mw();
        return statusAt(time)
                .filter(EntryStatus::isLoss)
                .map(status -> status.remaining().min(awarded))
                .orElse(awarded);
    }

    public boolean isSettled() {
        return statusAt(Instant.MAX).map(EntryStatus::fate).isPresent();
    }

    /** Whether this is New Capacity that has neither reached Substantial Completion nor been settled. */
    public boolean isUnfinished() {
        return !undeliveredAt(Instant.MAX).isZero();
    }

    /** Returns the MW of New Capacity that are still awaited: none once the entry is complete or settled. */
    Megawatts undeliveredAt(Instant time) {
        EntryStatus status = statusAt(time).orElse(null);
        if (!isNew() || (status != null && (status.fate() != null || status.completion() == Completion.SUBSTANTIAL))) {
            return Megawatts.ZERO;
        }
        return termsAt(time)
                .mw()
                .minus(status == null ? Megawatts.ZERO : status.built())
                .atLeastZero();
    }

    public String statusText() {
        return statusTextAt(Instant.MAX);
    }

    public String statusTextAt(Instant time) {
        return termsAt(time).mw().isZero()
                ? "Cancelled by a correction"
                : statusAt(time).map(EntryStatus::label).orElse(isNew() ? UNDELIVERED : "Awarded");
    }

    public void moveTo(Node other, Instant now) {
        moves.add(new EntryMove(this, other, now));
    }

    public void amend(Megawatts mw, BigDecimal paymentPrice, Instant now, String by, String reasons) {
        amendments.add(new EntryAmendment(this, mw, paymentPrice, now, by, reasons));
    }

    /** Records an assessment. If its cause is the Long Stop Date, it settles the entry. */
    public void assessed(Cause cause, long assessmentId, Instant now, EntryResult result) {
        boolean settles = cause == Cause.LONG_STOP;
        statuses.add(new EntryStatus(
                this,
                cause,
                assessmentId,
                now,
                result.reportedProportion(),
                result.completion().value(),
                result.built(),
                settles ? Fate.of(result) : null,
                settles ? result.kept().value() : terms().mw()));
    }

    /** Records the state that an imported entry was in, which no assessment stands behind. */
    public void importedAs(Megawatts delivered, @Nullable Fate fate) {
        Rational share = delivered.exact().dividedBy(terms.mw().exact());
        statuses.add(new EntryStatus(
                this,
                Cause.IMPORT,
                null,
                enteredAt,
                share.rounded(6),
                Completion.at(share),
                delivered,
                fate,
                fate == Fate.TERMINATED ? Megawatts.ZERO : terms.mw()));
    }

    /** Ends the entry before its Long Stop Date [A22]. */
    public void terminate(Cause cause, Instant now) {
        carryOn(cause, now, Fate.TERMINATED, Megawatts.ZERO);
    }

    /** Gives the entry back all its MW, and leaves it unsettled. */
    public void restore(Instant now) {
        carryOn(Cause.SET_ASIDE, now, null, terms().mw());
    }

    private void carryOn(Cause cause, Instant now, @Nullable Fate fate, Megawatts remaining) {
        EntryStatus was = status();
        statuses.add(
                was == null
                        ? new EntryStatus(
                                this,
                                cause,
                                null,
                                now,
                                BigDecimal.ZERO,
                                Completion.NONE,
                                Megawatts.ZERO,
                                fate,
                                remaining)
                        : new EntryStatus(
                                this,
                                cause,
                                null,
                                now,
                                was.proportion(),
                                was.completion(),
                                was.built(),
                                fate,
                                remaining));
    }

    private Optional<EntryStatus> statusAt(Instant time) {
        return latest(statuses, EntryStatus::at, time);
    }

    private static <T> Optional<T> latest(List<T> events, Function<T, Instant> at, Instant time) {
        return events.stream().filter(event -> !at.apply(event).isAfter(time)).reduce((earlier, later) -> later);
    }
}

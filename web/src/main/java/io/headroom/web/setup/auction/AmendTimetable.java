package io.headroom.web.setup.auction;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.persistence.setup.auction.Timetables;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The regulator changes the dates in an auction's timetable. Once the auction is announced, each amendment is a new
 * numbered version, and the market is notified.
 */
@ApplicationScoped
public class AmendTimetable {
    /** Thrown when the regulator brings deadlines forward, and has not yet confirmed that it means to. */
    static final class Shortened extends Refusal {
        final List<Milestone> deadlines;

        Shortened(List<Milestone> deadlines) {
            super(
                    "sooner",
                    "You are bringing a deadline forward. Check who could be shut out, and confirm that you mean it");
            this.deadlines = deadlines;
        }
    }

    /** The least time that participants get when a window is opened, reopened or shortened. */
    public static final Duration NOTICE = Duration.ofDays(1);

    private final AuctionGate gate;
    private final Timetables timetables;
    private final Submissions submissions;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final OfferVersions offers;
    private final Site site;

    AmendTimetable(
            AuctionGate gate,
            Timetables timetables,
            Submissions submissions,
            MarketClock clock,
            AuditTrail audit,
            OfferVersions offers,
            Site site) {
        this.gate = gate;
        this.timetables = timetables;
        this.submissions = submissions;
        this.clock = clock;
        this.audit = audit;
        this.offers = offers;
        this.site = site;
    }

    /**
     * Saves the new dates. The revision is the id of the timetable that the user saw. A reason is needed once the
     * auction is announced.
     */
    @Transactional
    public void run(
            Actor actor,
            long auctionId,
            String revision,
            Map<Milestone, Instant> dates,
            String reason,
            boolean meantSooner) {
        Timetable seen = gate.before(actor, Action.AMEND_TIMETABLE, auctionId).timetable();
        Conflict.unlessSame(revision, seen.id(), Conflict.WHILE_EDITING);
        Auction auction = onlyExtends(seen, dates)
                ? gate.lockBesideSharers(actor, Action.AMEND_TIMETABLE, auctionId)
                : gate.lock(actor, Action.AMEND_TIMETABLE, auctionId);
        Conflict.unlessSame(revision, auction.timetable().id(), Conflict.WHILE_EDITING);
        if (dates.equals(auction.timetable().dates())) {
            throw new Refusal("", "No date has changed");
        }

        Timetable next = apply(Action.AMEND_TIMETABLE, auction, dates, reason, meantSooner);
        audit.record(
                actor,
                Action.AMEND_TIMETABLE,
                auction.isAnnounced()
                        ? new Change(RecordType.AUCTION, auctionId, "Amended the timetable: version " + next.number())
                                .because(reason)
                        : new Change(RecordType.AUCTION, auctionId, "Changed the draft timetable")
                                .seenOnlyBy(Audience.STAFF),
                Notification.toMarket("The timetable of " + auction.name() + " was amended", Links.timetable(auctionId))
                        .onlyIf(auction.isAnnounced()));
    }

    /** Checks the dates and makes them the auction's timetable, as part of an action that holds the auction's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Timetable apply(
            Action action, Auction auction, Map<Milestone, Instant> dates, String reason, boolean meantSooner) {
        Refusal.ifAny(TimetableRules.faults(auction.capacityYear(), dates));
        PublicReason.checkAfterRun(auction, reason);
        Timetable current = auction.timetable();
        Timetable next = auction.isAnnounced()
                ? new Timetable(
                        auction.id(),
                        current.number() + 1,
                        dates,
                        clock.now(),
                        Reasons.require(reason, "the amendment"))
                : new Timetable(auction.id(), 1, dates, clock.now(), null);

        List<SubmissionWindow> windows = windows(action, auction, next);
        Duration notice = site.needsNotice() ? NOTICE : Duration.ZERO;
        Refusal.ifAny(windows.stream()
                .flatMap(window -> window.faults(auction, next, notice).stream())
                .toList());

        Stage stage = auction.stage(next.setAt());
        List<Milestone> shortened = windows.stream()
                .filter(window -> auction.isAnnounced() && window.isShortened(current, next))
                .map(SubmissionWindow::closes)
                .filter(deadline -> site.needsNotice() || (deadline == Milestone.GATE_CLOSURE && stage == Stage.OFFERS))
                .toList();
        if (!shortened.isEmpty() && !meantSooner) {
            throw new Shortened(shortened);
        }

        timetables.persist(next);
        auction.follow(next);
        return next;
    }

    /** Whether no submission that is in time now would be out of time under these dates. A long upload must not delay such a change. */
    private static boolean onlyExtends(Timetable current, Map<Milestone, Instant> dates) {
        return dates.keySet().equals(current.dates().keySet())
                && dates.entrySet().stream()
                        .allMatch(date ->
                                (date.getKey() == Milestone.APPLICATIONS_OPEN || date.getKey() == Milestone.OFFERS_OPEN)
                                        ? date.getValue().equals(current.at(date.getKey()))
                                        : !date.getValue().isBefore(current.at(date.getKey())));
    }

    private List<SubmissionWindow> windows(Action action, Auction auction, Timetable next) {
        String released = auction.decisionsReleasedAt() == null ? null : "provisional decisions have been released";
        String closed =
                action == Action.REOPEN_GATE || !auction.stage(next.setAt()).hasReached(Stage.CLOSED)
                        ? null
                        : auction.isUnsealed()
                                ? "a run has unsealed the offers"
                                : "the gate has closed. Reopen the gate instead";

        Stream<SubmissionWindow> optional = Stream.of(
                        new SubmissionWindow(
                                "Opt-outs", Milestone.APPLICATIONS_OPEN, Milestone.OPT_OUTS_CLOSE, released, null),
                        new SubmissionWindow(
                                "Requests for exceptions",
                                Milestone.APPLICATIONS_OPEN,
                                Milestone.EXCEPTIONS_CLOSE,
                                closed,
                                null))
                .filter(window -> next.dates().containsKey(window.closes())
                        || auction.timetable().dates().containsKey(window.closes()));

        return Stream.concat(
                        Stream.of(
                                new SubmissionWindow(
                                        "Applications",
                                        Milestone.APPLICATIONS_OPEN,
                                        Milestone.APPLICATIONS_CLOSE,
                                        released,
                                        submissions.span(auction).orElse(null)),
                                new SubmissionWindow(
                                        "Offers",
                                        Milestone.OFFERS_OPEN,
                                        Milestone.GATE_CLOSURE,
                                        closed,
                                        offers.span(auction).orElse(null))),
                        optional)
                .toList();
    }
}

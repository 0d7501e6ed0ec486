package io.headroom.web.setup.auction;

import io.headroom.core.working.Fault;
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
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The regulator changes the dates in an auction's timetable. Once the auction is announced, each amendment is a new
 * numbered version, and the market is notified.
 */
@ApplicationScoped
class AmendTimetable {

    private final AuctionGate gate;
    private final Timetables timetables;
    private final Submissions submissions;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final OfferVersions offers;

    AmendTimetable(
            AuctionGate gate,
            Timetables timetables,
            Submissions submissions,
            MarketClock clock,
            AuditTrail audit,
            OfferVersions offers) {
        this.gate = gate;
        this.timetables = timetables;
        this.submissions = submissions;
        this.clock = clock;
        this.audit = audit;
        this.offers = offers;
    }

    /**
     * Saves the new dates. The revision is the id of the timetable that the user saw. A reason is needed once the
     * auction is announced.
     */
    @Transactional
    void run(
            Actor actor,
            long auctionId,
            String revision,
            Map<Milestone, Instant> dates,
            String reason,
            boolean meantSooner) {
        Auction auction = gate.lock(actor, Action.AMEND_TIMETABLE, auctionId);
        Timetable current = auction.timetable();
        Conflict.unlessSame(revision, current.id(), Conflict.WHILE_EDITING);
        Refusal.ifAny(TimetableRules.faults(auction.capacityYear(), dates));
        if (dates.equals(current.dates())) {
            throw new Refusal("", "No date has changed");
        }
        Timetable next = auction.isAnnounced()
                ? new Timetable(
                        auctionId, current.number() + 1, dates, clock.now(), Reasons.require(reason, "the amendment"))
                : new Timetable(auctionId, 1, dates, clock.now(), null);
        List<Fault> faults = new ArrayList<>(rewrites(auction, next));
        if (!meantSooner
                && Action.SUBMIT_OFFER.isOpenAt(auction.stage(next.setAt()))
                && next.at(Milestone.GATE_CLOSURE).isBefore(auction.gateClosure())) {
            faults.add(new Fault("sooner", "Confirm that you mean to bring gate closure forward"));
        }
        Refusal.ifAny(faults);
        timetables.persist(next);
        auction.follow(next);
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

    private List<Fault> rewrites(Auction auction, Timetable next) {
        return Stream.of(
                        new SubmissionWindow(
                                "Applications",
                                Milestone.APPLICATIONS_OPEN,
                                Milestone.APPLICATIONS_CLOSE,
                                auction.decisionsReleasedAt() == null
                                        ? null
                                        : "provisional decisions have been released",
                                submissions.span(auction).orElse(null)),
                        new SubmissionWindow(
                                "Offers",
                                Milestone.OFFERS_OPEN,
                                Milestone.GATE_CLOSURE,
                                auction.stage(next.setAt()).hasReached(Stage.CLOSED) ? "the gate has closed" : null,
                                offers.span(auction).orElse(null)))
                .flatMap(window -> window.faults(auction, next).stream())
                .toList();
    }
}

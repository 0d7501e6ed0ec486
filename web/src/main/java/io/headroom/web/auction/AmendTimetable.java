package io.headroom.web.auction;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Submissions;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Milestone;
import io.headroom.persistence.auction.Timetable;
import io.headroom.persistence.auction.Timetables;
import io.headroom.persistence.audit.Audience;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Conflict;
import io.headroom.web.form.Reasons;
import io.headroom.web.time.IrishTime;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

@ApplicationScoped
public class AmendTimetable {
    private static final Duration TIME_TO_TYPE = Duration.ofMinutes(5);
    private final AuctionGate gate;
    private final Timetables timetables;
    private final Submissions submissions;
    private final MarketClock clock;
    private final AuditTrail audit;

    AmendTimetable(
            AuctionGate gate, Timetables timetables, Submissions submissions, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.timetables = timetables;
        this.submissions = submissions;
        this.clock = clock;
        this.audit = audit;
    }

    /** The revision is the id of the timetable that was seen. A reason is needed once the auction is announced. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision, Map<Milestone, Instant> dates, String reason) {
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
        Refusal.ifAny(rewrites(auction, next));
        timetables.persist(next);
        auction.follow(next);
        audit.record(
                actor,
                Action.AMEND_TIMETABLE,
                auction.isAnnounced()
                        ? new Change(RecordType.AUCTION, auctionId, "Amended the timetable: version " + next.number())
                                .because(reason)
                        : new Change(RecordType.AUCTION, auctionId, "Changed the draft timetable")
                                .seenOnlyBy(Audience.STAFF));
    }

    /** No amendment may backdate a deadline, put a receipt outside its window, or reopen a window whose decisions are out. */
    private List<Fault> rewrites(Auction auction, Timetable next) {
        Faults faults = new Faults();
        for (Milestone milestone : List.of(Milestone.APPLICATIONS_OPEN, Milestone.APPLICATIONS_CLOSE)) {
            if (auction.decisionsReleasedAt() != null
                    && !next.at(milestone).equals(auction.timetable().at(milestone))) {
                faults.add(
                        TimetableRules.field(milestone),
                        "\"" + milestone.label() + "\" cannot move, because provisional decisions have been released");
            }
        }
        Instant closes = next.at(Milestone.APPLICATIONS_CLOSE);
        if (auction.isAnnounced()
                && !closes.equals(auction.applicationDeadline())
                && closes.isBefore(next.setAt().minus(TIME_TO_TYPE))) {
            faults.add(
                    TimetableRules.field(Milestone.APPLICATIONS_CLOSE),
                    "A deadline cannot be moved into the past. To close applications now, give the present time: "
                            + IrishTime.show(next.setAt()));
        }
        List<Instant> received = submissions.span(auction);
        if (!received.isEmpty() && next.at(Milestone.APPLICATIONS_OPEN).isAfter(received.get(0))) {
            faults.add(
                    TimetableRules.field(Milestone.APPLICATIONS_OPEN),
                    "Applications cannot open after the first was received, on " + IrishTime.show(received.get(0)));
        }
        if (!received.isEmpty() && !closes.isAfter(received.get(1))) {
            faults.add(
                    TimetableRules.field(Milestone.APPLICATIONS_CLOSE),
                    "Applications must close after the last was received, on " + IrishTime.show(received.get(1)));
        }
        return faults.list();
    }
}

package io.headroom.web.clearing.remedy;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Intervention;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AmendTimetable;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.holiday.WorkingDays;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The regulator resumes a suspended auction on a new timetable. Whoever was answering a concern, or could still ask for
 * a review, gets back the days that the suspension took.
 */
@ApplicationScoped
public class ResumeAuction {
    private final AuctionGate gate;
    private final AmendTimetable amend;
    private final Applications applications;
    private final Concerns concerns;
    private final WorkingDays workingDays;
    private final MarketClock clock;
    private final Announcer announcer;
    private final AuditTrail audit;

    ResumeAuction(
            AuctionGate gate,
            AmendTimetable amend,
            Applications applications,
            Concerns concerns,
            WorkingDays workingDays,
            MarketClock clock,
            Announcer announcer,
            AuditTrail audit) {
        this.gate = gate;
        this.amend = amend;
        this.applications = applications;
        this.concerns = concerns;
        this.workingDays = workingDays;
        this.clock = clock;
        this.announcer = announcer;
        this.audit = audit;
    }

    /** Suggests a timetable in which each date that was still to come has moved by the length of the suspension. */
    public Map<Milestone, Instant> suggested(Auction auction) {
        Instant haltedAt = requireNonNull(auction.haltedAt());
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        Instant last = Instant.MIN;

        for (Map.Entry<Milestone, Instant> date : auction.timetable().inOrder()) {
            Instant at = date.getValue().isAfter(haltedAt) ? later(auction, date.getValue()) : date.getValue();
            // Two dates that both move to one working day must keep their order.
            last = at.isBefore(last) ? workingDays.onWorkingDay(IrishTime.plusDays(at, 1)) : at;
            dates.put(date.getKey(), last);
        }
        return dates;
    }

    @Transactional
    public void run(Actor actor, long auctionId, String revision, Map<Milestone, Instant> dates, String reason) {
        Auction auction = gate.lock(actor, Action.RESUME_AUCTION, auctionId);
        Conflict.unlessSame(revision, auction.timetable().id(), Conflict.WHILE_EDITING);
        Reasons.require(reason, "resuming the auction");

        giveBackTime(actor, auction);
        Refusal.ifAny(Milestone.DEADLINES.stream()
                .filter(deadline -> dates.getOrDefault(deadline, Instant.MAX)
                        .isBefore(auction.timetable().at(deadline)))
                .map(
                        deadline -> new Fault(
                                deadline.name() + ".date",
                                "\"" + deadline.label()
                                        + "\" cannot be brought forward here. Resume the auction, and then amend its timetable"))
                .toList());
        amend.apply(Action.RESUME_AUCTION, auction, dates, reason, true);
        auction.resume();
        announcer.announce(actor, Action.RESUME_AUCTION, auction, Intervention.Kind.RESUMED, clock.now(), reason);
    }

    private void giveBackTime(Actor actor, Auction auction) {
        Instant haltedAt = requireNonNull(auction.haltedAt());
        List<Change> changes = new ArrayList<>();

        for (Concern concern : concerns.unclosedIn(auction)) {
            if (concern.replyBy().isAfter(haltedAt)) {
                Instant until = later(auction, concern.replyBy());
                String moved = "Moved the reply date of concern " + concern.number() + " to " + IrishTime.show(until);
                concern.extend(until, clock.now(), actor.name(), moved, "The auction was suspended.");
                changes.add(
                        new Change(RecordType.APPLICATION, concern.application().id(), moved));
            }
        }
        for (Application application : applications.live(auction)) {
            if (application.mayAskForReview(haltedAt)) {
                Instant until = later(auction, requireNonNull(application.reviewDeadline()));
                application.extendReviewTime(until);
                changes.add(new Change(
                        RecordType.APPLICATION,
                        application.id(),
                        "Moved the last time to ask for a review to " + IrishTime.show(until)));
            }
        }
        audit.recordEach(actor, Action.RESUME_AUCTION, changes);
    }

    /** Moves a deadline by the days of the suspension, counting part of a day as a whole one, and on to a working day. */
    private Instant later(Auction auction, Instant deadline) {
        long days = Duration.between(requireNonNull(auction.haltedAt()), clock.now())
                        .minusNanos(1)
                        .toDays()
                + 1;
        return workingDays.onWorkingDay(IrishTime.plusDays(deadline, days));
    }
}

package io.headroom.web.launcher.demo;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.web.clearing.remedy.HaltAuction;
import io.headroom.web.clearing.remedy.ReopenGate;
import io.headroom.web.clearing.remedy.ResumeAuction;
import io.headroom.web.clearing.results.RuleOnResults;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.setup.auction.AmendTimetable;
import io.headroom.web.setup.auction.AuctionDetails;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;

/** Gives the demo's auctions their bad days: a suspension, a reopened gate, a run that is sent back, and a cancellation. */
@ApplicationScoped
class DemoRemedies {
    private final DemoCast cast;
    private final DemoAuction auction;
    private final Auctions auctions;
    private final HaltAuction halt;
    private final ResumeAuction resume;
    private final ReopenGate reopen;
    private final AmendTimetable amend;
    private final DemoResults results;
    private final RuleOnResults rule;

    DemoRemedies(
            DemoCast cast,
            DemoAuction auction,
            Auctions auctions,
            HaltAuction halt,
            ResumeAuction resume,
            ReopenGate reopen,
            AmendTimetable amend,
            DemoResults results,
            RuleOnResults rule) {
        this.cast = cast;
        this.auction = auction;
        this.auctions = auctions;
        this.halt = halt;
        this.resume = resume;
        this.reopen = reopen;
        this.amend = amend;
        this.results = results;
        this.rule = rule;
    }

    /** Suspends an auction for three days before its offers open, which moves no date. */
    void suspendAndResume(DemoAuction.Calendar calendar) {
        LocalDate day = calendar.dayOf(Milestone.FINAL_PACK).plusDays(2);
        auction.on(
                day,
                () -> halt.suspend(
                        regulator(),
                        calendar.id(),
                        "A rejected applicant has asked the High Court to stop the auction."));
        auction.on(day.plusDays(3), () -> {
            Timetable timetable = timetable(calendar);
            resume.run(
                    regulator(),
                    calendar.id(),
                    "" + timetable.id(),
                    timetable.dates(),
                    "The court refused the application.");
        });
    }

    /** Reopens the gate on the day after it closed, until two days later. */
    void reopenGate(DemoAuction.Calendar calendar) {
        auction.on(calendar.dayOf(Milestone.GATE_CLOSURE).plusDays(1), () -> {
            Timetable timetable = timetable(calendar);
            reopen.run(
                    regulator(),
                    calendar.id(),
                    "" + timetable.id(),
                    Map.of(Milestone.GATE_CLOSURE, IrishTime.plusDays(timetable.at(Milestone.GATE_CLOSURE), 3)),
                    "Headroom could not be reached for the last forty minutes before gate closure.");
        });
    }

    /** Runs the auction, and sends the results back. */
    void runAndSendBack(DemoAuction.Calendar calendar, LocalDate day) {
        auction.on(day, () -> {
            results.runAndRelease(auctions.findById(calendar.id()));
            rule.sendBack(
                    regulator(),
                    calendar.id(),
                    1,
                    "The cap in the pack is not the one in our decision paper.",
                    "The Auction Price Cap in the Final pack was mistyped.");
        });
    }

    void closeExceptionsWithFinalDecisions(DemoAuction.Calendar calendar) {
        auction.on(calendar.opens(), () -> {
            Timetable timetable = timetable(calendar);
            Map<Milestone, Instant> dates = timetable.dates();
            dates.put(Milestone.EXCEPTIONS_CLOSE, timetable.at(Milestone.FINAL_DECISIONS));
            amend.run(
                    regulator(),
                    calendar.id(),
                    "" + timetable.id(),
                    dates,
                    "Every exception should be ruled on before the Final pack.",
                    true);
        });
    }

    /** Announces an auction, and cancels it a week after its applications open. */
    void announceAndCancel(CapacityYear year, LocalDate opens) {
        long id = auction.announce(
                        new AuctionDetails(year, 2, CodeVersion.latest()),
                        DemoParameters.of(year, 7500, 250),
                        opens,
                        false)
                .id();
        auction.on(
                opens.plusDays(7),
                () -> halt.cancel(
                        regulator(), id, "A new demand forecast shows that no more capacity is needed for the year."));
    }

    private Timetable timetable(DemoAuction.Calendar calendar) {
        return auctions.findById(calendar.id()).timetable();
    }

    private Actor regulator() {
        return cast.actor(DemoLogin.REGULATOR);
    }
}

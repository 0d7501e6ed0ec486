package io.headroom.web.overview.home;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PackPreview;
import io.headroom.web.publication.quantities.ConstraintQuantities;
import io.headroom.web.publication.quantities.QuantitiesLoader;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.decision.DecisionBatch;
import io.headroom.web.qualification.optout.AbsentUnits;
import io.headroom.web.setup.parameters.ConfirmDemandCurve;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Lists the operator's and the regulator's tasks in one auction, from publishing the parameters to approving the
 * results.
 */
@ApplicationScoped
class StaffAgenda {
    private final Applications applications;
    private final ParameterSets parameterSets;
    private final Assessor assessor;
    private final QuantitiesLoader quantitiesLoader;
    private final PackCompiler compiler;
    private final MarketClock clock;
    private final AbsentUnits absentUnits;
    private final OptOuts optOuts;
    private final ConfirmDemandCurve demandCurve;
    private final Units units;

    StaffAgenda(
            Applications applications,
            ParameterSets parameterSets,
            Assessor assessor,
            QuantitiesLoader quantitiesLoader,
            PackCompiler compiler,
            MarketClock clock,
            AbsentUnits absentUnits,
            OptOuts optOuts,
            ConfirmDemandCurve demandCurve,
            Units units) {
        this.applications = applications;
        this.parameterSets = parameterSets;
        this.assessor = assessor;
        this.quantitiesLoader = quantitiesLoader;
        this.compiler = compiler;
        this.clock = clock;
        this.absentUnits = absentUnits;
        this.optOuts = optOuts;
        this.demandCurve = demandCurve;
        this.units = units;
    }

    void operator(Agenda.Adder add, Auction auction, Stage stage) {
        Run run = auction.run();
        if (stage == Stage.CLOSED) {
            add.item(
                    "Run the auction",
                    run == null
                            ? "The gate has closed"
                            : "Run " + run.number() + ": "
                                    + run.status().label().toLowerCase(Locale.ROOT),
                    Links.startRun(auction.id()),
                    Milestone.RESULTS);
        } else if (run != null && stage == Stage.RUN) {
            add.item(
                    run.hasResult() ? "Release the provisional results" : "Follow the run",
                    run.status().label(),
                    Links.run(auction.id(), run.number()),
                    Milestone.RESULTS);
        }
        if (!stage.hasReached(Stage.RUN)) {
            prepare(add, auction, stage);
        }
    }

    /** Lists the changes to units that wait for the operator. They belong to no auction. */
    List<Agenda.Item> changesToUnits() {
        return units.withChangeWaiting().stream()
                .map(unit -> new Agenda.Item(
                        "Rule on a change to " + unit.label(),
                        "It is not in force until you approve it",
                        Links.unit(unit.id()),
                        null))
                .toList();
    }

    static Milestone decisionsDue(Auction auction) {
        return auction.decisionsReleasedAt() == null ? Milestone.PROVISIONAL_DECISIONS : Milestone.FINAL_DECISIONS;
    }

    private void prepare(Agenda.Adder add, Auction auction, Stage stage) {
        DecisionBatch batch = DecisionBatch.of(applications.unsettled(auction), assessor);
        long waiting = batch.applications().stream()
                .filter(application -> application.status().awaitsDecision() && !application.awaitsReview())
                .count();
        long outdated = batch.outdated().stream()
                .filter(application -> !application.status().awaitsDecision())
                .count();
        Milestone due = decisionsDue(auction);
        if (waiting > 0) {
            add.item(
                    "Decide applications",
                    Formats.of(waiting, "application") + " waiting",
                    Links.queue(auction.id()),
                    due);
        }
        if (stage == Stage.ASSESSMENT || stage == Stage.PROVISIONAL) {
            AbsentUnits.Summary absent = absentUnits.summary(auction);
            if (absent.units() > 0) {
                add.item(
                        "Check the units that did not apply",
                        Formats.of(absent.units(), "unit") + " neither applied nor opted out, with " + absent.built()
                                + " MW commissioned",
                        Links.absentUnits(auction.id()),
                        due);
            }
        }
        if (outdated > 0) {
            add.item(
                    "Decide again",
                    "The reissued pack changes " + Formats.of(outdated, "decision"),
                    Links.affectedByReissue(auction.id()),
                    due);
        }
        if (Action.RELEASE_DECISIONS.isOpenAt(stage)
                && batch.beforeRelease().isEmpty()
                && (stage == Stage.ASSESSMENT || !batch.unreleased().isEmpty())) {
            add.item(
                    "Release provisional decisions",
                    Formats.of(batch.unreleased().size(), "decision") + " ready",
                    Links.releaseDecisions(auction.id()),
                    due);
        }
        if (Action.SUBMIT_QUANTITIES.isOpenAt(stage)) {
            ConstraintQuantities quantities = quantitiesLoader.of(auction);
            if (quantities.hasAreas() && !quantities.isSubmitted()) {
                add.item(
                        "Submit the constraint quantities",
                        quantities.submitted() == null
                                ? "The decisions are final"
                                : "They have changed since you submitted them",
                        Links.quantities(auction.id()),
                        Milestone.FINAL_PACK);
            }
        }
        for (PackKind kind :
                auction.decisionsApprovedAt() == null ? List.of(PackKind.INITIAL) : List.of(PackKind.values())) {
            PackPreview preview = compiler.preview(auction, kind);
            if (preview.isReady() && preview.needsIssue()) {
                add.item(
                        (preview.number() == 1 ? "Publish the " : "Reissue the ") + kind.label(),
                        preview.number() > 1
                                ? "Changed since version " + (preview.number() - 1) + ": "
                                        + preview.differences().stream()
                                                .map(Listing.Difference::group)
                                                .distinct()
                                                .limit(3)
                                                .collect(Collectors.joining(", "))
                                : preview.hasAreas() ? "Ready" : "No areas are defined",
                        Links.nextPack(auction.id(), kind.slug()),
                        preview.number() == 1
                                ? Milestone.of(kind)
                                : auction.timetable().next(clock.now()).orElse(Milestone.RESULTS));
            }
        }
    }

    void regulator(Agenda.Adder add, Auction auction, Stage stage) {
        if (stage == Stage.RELEASED) {
            add.item(
                    "Approve the results",
                    "Released by the System Operators",
                    Links.run(auction.id(), requireNonNull(auction.run()).number()),
                    Milestone.RESULTS);
        }
        if (stage.hasReached(Stage.RUN)) {
            return;
        }
        parameterSets
                .draft(auction.id())
                .ifPresent(draft -> add.item(
                        "Publish the parameters",
                        "Version " + draft.number() + " is a draft",
                        Links.draftParameters(auction.id()),
                        draft.number() == 1 ? Milestone.INITIAL_PACK : Milestone.FINAL_PACK));
        int optOutsWaiting = optOuts.waitingIn(auction).size();
        if (optOutsWaiting > 0) {
            add.item(
                    "Rule on opt-outs",
                    Formats.of(optOutsWaiting, "opt-out") + " waiting",
                    Links.absentUnits(auction.id()),
                    stage == Stage.APPLICATIONS ? Milestone.APPLICATIONS_CLOSE : Milestone.FINAL_PACK);
        }
        if (Action.CONFIRM_DEMAND_CURVE.isOpenAt(stage)
                && demandCurve.awarded(auction).hasChanged()) {
            add.item(
                    "Confirm or amend the Demand Curve",
                    "The awards for its Capacity Year have changed",
                    Links.confirmDemandCurve(auction.id()),
                    stage.hasReached(Stage.FINAL_PACK) ? Milestone.RESULTS : Milestone.FINAL_PACK);
        }
        long released = applications.counts(auction).getOrDefault(Status.RELEASED, 0L);
        if (stage == Stage.PROVISIONAL || released > 0) {
            add.item(
                    "Approve the final decisions",
                    Formats.of(released, "decision") + " released",
                    Links.approveDecisions(auction.id()),
                    // A late admission is useful only if it is approved before gate closure.
                    stage.compareTo(Stage.PROVISIONAL) > 0 ? Milestone.GATE_CLOSURE : Milestone.FINAL_DECISIONS);
        }
        if (Action.RULE_ON_QUANTITIES.isOpenAt(stage)) {
            ConstraintQuantities quantities = quantitiesLoader.of(auction);
            if (quantities.isSubmitted() && !quantities.isApproved()) {
                add.item(
                        "Approve or adjust the constraint quantities",
                        "Submitted by the System Operators",
                        Links.quantities(auction.id()),
                        Milestone.FINAL_PACK);
            }
        }
    }
}

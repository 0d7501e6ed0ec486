package io.headroom.web.launcher.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Ground;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.SaveDraft;
import io.headroom.web.qualification.application.StartApplication;
import io.headroom.web.qualification.application.SubmitApplication;
import io.headroom.web.qualification.decision.ApproveDecisions;
import io.headroom.web.qualification.decision.DecideApplication;
import io.headroom.web.qualification.decision.DecisionBatch;
import io.headroom.web.qualification.decision.Grounds;
import io.headroom.web.qualification.decision.OverFindings;
import io.headroom.web.qualification.decision.ReleaseDecisions;
import io.headroom.web.qualification.decision.Verdict;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Acts as the demo's participants, operator and regulator to submit, decide, release and approve an auction's
 * applications.
 */
@ApplicationScoped
class DemoQualification {
    private final DemoCast cast;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final Assessor assessor;
    private final StartApplication start;
    private final SaveDraft save;
    private final SubmitApplication submit;
    private final DecideApplication decide;
    private final ReleaseDecisions release;
    private final ApproveDecisions approve;
    private final DemoCases cases;
    private final MarketClock clock;

    DemoQualification(
            DemoCast cast,
            MarketUnits marketUnits,
            Applications applications,
            Assessor assessor,
            StartApplication start,
            SaveDraft save,
            SubmitApplication submit,
            DecideApplication decide,
            ReleaseDecisions release,
            ApproveDecisions approve,
            DemoCases cases,
            MarketClock clock) {
        this.cast = cast;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.assessor = assessor;
        this.start = start;
        this.save = save;
        this.submit = submit;
        this.decide = decide;
        this.release = release;
        this.approve = approve;
        this.cases = cases;
        this.clock = clock;
    }

    /** The ids of a user's units, excluding the units that belong to the old auction in {@link DemoDelivery}. */
    List<Long> unitsOf(DemoLogin login) {
        return marketUnits.ownedBy(cast.actor(login).companies()).stream()
                .filter(unit -> !unit.name().startsWith(DemoDelivery.NAME))
                .map(MarketUnit::id)
                .toList();
    }

    List<Long> applicationsIn(long auctionId) {
        return applications.list("auction.id = ?1 order by id", auctionId).stream()
                .map(Application::id)
                .toList();
    }

    void apply(long auctionId, long unitId, Map<String, DemoPlant> plants) {
        MarketUnit unit = marketUnits.findById(unitId);
        Actor owner = cast.ownerOf(unit);
        long id = start.run(owner, auctionId, unit.id(), false);
        Application application = applications.findById(id);
        Draft draft = assessor.draft(application);
        for (Subject subject : Subject.of(unit)) {
            save.run(
                    owner,
                    id,
                    subject.key(),
                    draft.revision(subject.key()),
                    requireNonNull(plants.get(subject.name())).answer(subject.key()));
        }
        if (!draft.isComplete()) {
            save.run(
                    owner,
                    id,
                    Questionnaire.DURATION,
                    draft.revision(Questionnaire.DURATION),
                    Form.empty().set(Questionnaire.DURATION + ".years", 10));
        }
        cases.attachMissing(owner, application);
        submit.run(owner, id, draft.revision());
    }

    void decide(long applicationId) {
        Application application = applications.findById(applicationId);
        decide.run(
                cast.actor(DemoLogin.OPERATOR),
                applicationId,
                DecideApplication.revision(application),
                verdict(application)
                        .over(OverFindings.any(
                                "Checked against its permit, its connection papers and the site plan (fictional).")));
    }

    void release(Auction auction) {
        release.run(
                cast.actor(DemoLogin.OPERATOR),
                auction.id(),
                DecisionBatch.of(applications.live(auction), assessor).revision());
    }

    void approve(Auction auction) {
        approve.run(
                cast.actor(DemoLogin.REGULATOR),
                auction.id(),
                DecisionBatch.of(applications.live(auction), assessor).approvalRevision(clock.now()));
    }

    private Verdict verdict(Application application) {
        Answers answers = requireNonNull(application.submission()).assessment().answers();
        return switch (application.marketUnit().name()) {
            case DemoCases.PEAKER -> {
                Form form = Questionnaire.write(answers);
                form.at(answers.subjects().get(0).key()).set("total.yearlyHours", 500);
                yield Verdict.substitute(
                        "The draft permit allows 500 hours a year, not the 1,500 applied for.",
                        new Grounds(Set.of("1"), Ground.MANDATORY, ""),
                        assessor.draft(application).questionnaire().read(form),
                        false);
            }
            case DemoCases.BATTERY ->
                Verdict.reject(
                        "There is no connection offer for the site, so the capacity cannot be delivered by the start of the Capacity Year.",
                        new Grounds(
                                Set.of("1"),
                                Ground.DISCRETIONARY,
                                "We considered qualifying it on condition of an offer. The applicant expects none for two years, which leaves too little time to build."));
            default -> Verdict.accept("");
        };
    }
}

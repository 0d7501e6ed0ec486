package io.headroom.web.qualification.alternative;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.qualification.application.CaseGate;
import io.headroom.web.qualification.application.RecordSubmission;
import io.headroom.web.qualification.decision.DecideApplication;
import io.headroom.web.qualification.decision.Verdict;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/**
 * The System Operators qualify a unit that did not apply, by entering its values themselves under the Alternative
 * Qualification Process (E.7.8.2). The decision is released, reviewed and approved like any other.
 */
@ApplicationScoped
class QualifyAbsentUnit {
    private final AuctionGate auctions;
    private final MarketUnitGate units;
    private final CaseGate cases;
    private final Companies companies;
    private final Applications applications;
    private final OptOuts optOuts;
    private final Concerns concerns;
    private final RecordSubmission file;
    private final DecideApplication decide;
    private final AuditTrail audit;

    QualifyAbsentUnit(
            AuctionGate auctions,
            MarketUnitGate units,
            CaseGate cases,
            Companies companies,
            Applications applications,
            OptOuts optOuts,
            Concerns concerns,
            RecordSubmission file,
            DecideApplication decide,
            AuditTrail audit) {
        this.auctions = auctions;
        this.units = units;
        this.cases = cases;
        this.companies = companies;
        this.applications = applications;
        this.optOuts = optOuts;
        this.concerns = concerns;
        this.file = file;
        this.decide = decide;
        this.audit = audit;
    }

    /**
     * Records the values, accepts them, and returns the application's id. Any draft that the company had is left
     * unchanged, and staff still cannot see it.
     */
    @Transactional
    long run(Actor actor, long auctionId, long unitId, Answers answers, Verdict verdict) {
        Auction auction = auctions.share(actor, Action.QUALIFY_ABSENT_UNIT, auctionId);
        MarketUnit unit = units.read(actor, Action.QUALIFY_ABSENT_UNIT, unitId);
        companies.lock(unit.company());
        Instant now = auctions.now(Action.QUALIFY_ABSENT_UNIT, auction);
        refuseUnlessAbsent(auction, unit);
        if (!answers.subjects().equals(Subject.of(unit))) {
            throw new Conflict("The unit's registration changed while you had this page open. Check it again");
        }
        Application application =
                applications.of(auction, unit).map(applications::lock).orElseGet(() -> new Application(auction, unit));
        applications.persist(application);
        Submission entered = file.run(actor, application, answers, true, now);
        audit.record(
                actor,
                Action.QUALIFY_ABSENT_UNIT,
                new Change(
                        RecordType.APPLICATION,
                        application.id(),
                        "Entered version " + entered.number()
                                + " under the Alternative Qualification Process (E.7.8.2), since the unit had not applied"),
                Notification.toCompany(
                        unit.company(),
                        "The System Operators have entered " + application.title() + ", which had not applied",
                        Links.application(application.id())));
        decide.decide(actor, Action.QUALIFY_ABSENT_UNIT, application, verdict);
        return application.id();
    }

    /**
     * Withdraws an application that the System Operators entered themselves, provided that no decision on it is final.
     */
    @Transactional
    void withdraw(Actor actor, long id, String reason) {
        Application application = cases.lock(actor, Action.DECIDE_APPLICATION, id);
        if (!application.wasEnteredByOperator() || application.approvedDecision() != null) {
            throw new Refusal(
                    "", "The System Operators can withdraw only what they entered, and only until it is approved");
        }
        Reasons.require(reason, "withdrawing it");
        concerns.close(List.of(application), auctions.now(Action.DECIDE_APPLICATION, application.auction()));
        application.withdraw();
        audit.record(
                actor,
                Action.DECIDE_APPLICATION,
                new Change(RecordType.APPLICATION, id, "Withdrew what the System Operators had entered")
                        .because(reason),
                Notification.toCompany(
                        application.marketUnit().company(),
                        "The System Operators have withdrawn " + application.title(),
                        Links.application(id)));
    }

    void refuseUnlessAbsent(Auction auction, MarketUnit unit) {
        if (applications
                .of(auction, unit)
                .filter(application -> application.status().isLive())
                .isPresent()) {
            throw new Refusal("", unit.code() + " already has an application in " + auction.name());
        }
        if (optOuts.of(auction, unit).isPresent()) {
            throw new Refusal("", unit.code() + " has opted out of " + auction.name());
        }
        if (!unit.hasPlant()) {
            throw new Refusal("", unit.code() + " has no plant registered, or lacks its generators or Demand Sites");
        }
    }
}

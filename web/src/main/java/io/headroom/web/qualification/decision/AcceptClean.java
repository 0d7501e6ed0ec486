package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The operator accepts, in one step, many applications that raise no questions. Each gets its own decision. */
@ApplicationScoped
class AcceptClean {
    private final AuctionGate gate;
    private final Applications applications;
    private final Concerns concerns;
    private final Checks checks;
    private final Assessor assessor;
    private final DecideApplication decide;
    private final AuditTrail audit;

    AcceptClean(
            AuctionGate gate,
            Applications applications,
            Concerns concerns,
            Checks checks,
            Assessor assessor,
            DecideApplication decide,
            AuditTrail audit) {
        this.gate = gate;
        this.applications = applications;
        this.concerns = concerns;
        this.checks = checks;
        this.assessor = assessor;
        this.decide = decide;
        this.audit = audit;
    }

    /** Returns the application's id and revision, which show whether it has changed since it was listed. */
    static String ticket(Application application) {
        return application.id() + ":" + DecideApplication.revision(application);
    }

    /**
     * Lists the applications that can be accepted in bulk. Each was submitted by its company, has no decision (released
     * or not), no finding and no unresolved concern, is unaffected by any reissued pack, and is not assigned to another
     * operator.
     */
    List<Application> clean(Actor actor, Auction auction) {
        Set<Long> questioned = concerns.unresolvedIn(auction).stream()
                .map(concern -> concern.application().id())
                .collect(Collectors.toSet());
        List<Application> waiting = applications.live(auction).stream()
                .filter(application -> application.status() == Status.SUBMITTED
                        && application.decision() == null
                        && application.releasedDecision() == null
                        && !questioned.contains(application.id())
                        && !requireNonNull(application.submission()).isByOperator()
                        && (application.assignee() == null
                                || application.assignee().subject().equals(actor.subject()))
                        && assessor.reissueEffectForStaff(application).isEmpty())
                .toList();
        Map<Long, List<Finding>> findings = checks.of(auction, waiting);
        return waiting.stream()
                .filter(application ->
                        requireNonNull(findings.get(application.id())).isEmpty())
                .toList();
    }

    /** Accepts all the chosen applications, or none if any has changed since it was listed. */
    @Transactional
    void run(Actor actor, long auctionId, Set<String> tickets) {
        Auction auction = gate.lock(actor, Action.DECIDE_APPLICATION, auctionId);
        if (tickets.isEmpty()) {
            throw new Refusal("chosen", "Choose at least one application");
        }
        List<Application> chosen = clean(actor, auction).stream()
                .filter(application -> tickets.contains(ticket(application)))
                .toList();
        if (chosen.size() < tickets.size()) {
            throw new Conflict(
                    Formats.of(tickets.size() - chosen.size(), "application")
                            + " that you chose changed while you had this page open, so none was accepted. Check the list again");
        }
        audit.together(() -> applications.withoutFlushing(
                () -> chosen.forEach(application -> decide.acceptClean(actor, application))));
    }
}

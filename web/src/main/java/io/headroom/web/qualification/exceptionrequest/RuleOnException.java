package io.headroom.web.qualification.exceptionrequest;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRuling;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRulings;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ApplicationNotifications;
import io.headroom.web.qualification.application.Assessor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * The regulator grants or refuses an exception for an application. If a ruled duration changes the figures of a
 * decision, the application must be decided again.
 */
@ApplicationScoped
class RuleOnException {
    private final ApplicationGate gate;
    private final ExceptionFiles files;
    private final ExceptionRulings rulings;
    private final Assessor assessor;
    private final MarketClock clock;
    private final AuditTrail audit;

    RuleOnException(
            ApplicationGate gate,
            ExceptionFiles files,
            ExceptionRulings rulings,
            Assessor assessor,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.files = files;
        this.rulings = rulings;
        this.assessor = assessor;
        this.clock = clock;
        this.audit = audit;
    }

    /** Records the ruling, which need not answer a request. It applies at once, including to offers already made. */
    @Transactional
    void run(Actor actor, long id, String revision, ExceptionRuling.Grant grant) {
        Application application = gate.lock(actor, Action.RULE_ON_EXCEPTION, id);
        ExceptionFile file = files.of(application, grant.kind());
        Conflict.unlessSame(
                revision,
                file.revision(),
                "A request, a ruling or a new version of the application came while you had this page open, so nothing was saved. Read it below; your entries are kept");
        if (grant.granted()) {
            file.check(grant.amount());
        }
        Reasons.require(grant.reasons(), "the ruling");
        rulings.persist(new ExceptionRuling(application, file.pending(), grant, clock.now(), actor.name()));
        application.grant(grant.appliedTo(application.grants()));
        audit.record(
                actor,
                Action.RULE_ON_EXCEPTION,
                new Change(
                        RecordType.APPLICATION,
                        id,
                        "Ruled on an exception. " + grant.kind().label() + ". " + grant.outcome()),
                Notification.toCompany(
                        application.marketUnit().company(),
                        "The Regulatory Authorities have ruled on an exception for " + application.title()
                                + ". Check any offer against it",
                        file.path()));
        if (application.decision() != null) {
            application
                    .assessmentForStaff()
                    .flatMap(decided ->
                            assessor.underRuledDuration(application, decided.answers(), decided.alternativeProcess()))
                    .ifPresent(clash -> reopen(actor, application, clash));
        }
    }

    private void reopen(Actor actor, Application application, String clash) {
        application.reopen();
        audit.record(
                actor,
                Action.RULE_ON_EXCEPTION,
                new Change(RecordType.APPLICATION, application.id(), "It must be decided again. " + clash)
                        .seenOnlyBy(Audience.STAFF),
                ApplicationNotifications.toHandler(
                        application, application.title() + " must be decided again", Links.casePage(application.id())));
    }
}

package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Reasons;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The operator certifies an award's Substantial Financial Completion, or returns the holder's claim to it. */
@ApplicationScoped
public class RuleOnFinance {
    private final Projects projects;
    private final AwardLog log;

    RuleOnFinance(Projects projects, AwardLog log) {
        this.projects = projects;
        this.log = log;
    }

    /** With no claim, as where the evidence came before Headroom was in use, the certificate needs reasons. */
    @Transactional
    public void certify(Actor actor, AwardRef ref, String reasons) {
        NewAward award = awaited(ref.open(projects, actor, Action.CERTIFY_FINANCE));
        if (award.events().financeClaim() == null) {
            Reasons.require(reasons, "certifying it with no claim. Say which evidence you saw");
        }
        log.record(
                actor,
                Action.CERTIFY_FINANCE,
                award,
                log.step(actor, award, Kind.FINANCE_CERTIFIED, reasons),
                "Certified Substantial Financial Completion");
    }

    @Transactional
    public void sendBack(Actor actor, AwardRef ref, String reasons) {
        NewAward award = ref.open(projects, actor, Action.CERTIFY_FINANCE);
        if (award.events().financeClaim() == null) {
            throw new Refusal("", "No claim is waiting for a ruling");
        }
        log.record(
                actor,
                Action.CERTIFY_FINANCE,
                award,
                log.step(actor, award, Kind.FINANCE_RETURNED, Reasons.require(reasons, "returning the claim")),
                "Returned the claim to Substantial Financial Completion");
    }

    static NewAward awaited(NewAward award) {
        if (!award.awaitsFinance()) {
            throw new Refusal("", "This award is not waiting for Substantial Financial Completion");
        }
        return award;
    }
}

package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.delivery.evidence.AttachDeliveryEvidence;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** The holder claims, with evidence, that an award's contracts, finance and consents are in place: its Substantial Financial Completion [A22]. */
@ApplicationScoped
public class ClaimFinance {
    private final Projects projects;
    private final EvidenceStore evidence;
    private final AttachDeliveryEvidence attach;
    private final AwardLog log;

    ClaimFinance(Projects projects, EvidenceStore evidence, AttachDeliveryEvidence attach, AwardLog log) {
        this.projects = projects;
        this.evidence = evidence;
        this.attach = attach;
        this.log = log;
    }

    /** The claim needs a file, unless the unit already has evidence on record. */
    @Transactional
    public void run(Actor actor, AwardRef ref, String statement, Optional<EvidenceUpload> file) {
        NewAward award = RuleOnFinance.awaited(ref.open(projects, actor, Action.CLAIM_FINANCE));
        if (award.events().financeClaim() != null) {
            throw new Refusal("", "Your claim is already waiting for a ruling. You can still attach more evidence");
        }
        file.ifPresent(upload -> attach.run(actor, ref.unitId(), upload));
        if (evidence.ofDelivery(award.unit()).isEmpty()) {
            throw new Refusal("file", "Attach evidence that the contracts, finance and consents are in place");
        }
        log.record(
                actor,
                Action.CLAIM_FINANCE,
                award,
                log.step(actor, award, Kind.FINANCE_CLAIMED, Reasons.require(statement, "the claim")),
                "Claimed Substantial Financial Completion");
    }
}

package io.headroom.web.delivery.mix;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Worked;
import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.delivery.mix.MixProposals;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/**
 * A participant proposes a change to the generators in an Aggregated Generator Unit, and the operator rules on it if
 * needed. A mix that covers the unit's awards takes effect at once; a mix that falls short, or gives more than qualified, needs the operator's
 * agreement.
 */
@ApplicationScoped
class ChangeMix {
    private final Mixes mixes;
    private final MixProposals proposals;
    private final MarketClock clock;
    private final AuditTrail audit;

    ChangeMix(Mixes mixes, MixProposals proposals, MarketClock clock, AuditTrail audit) {
        this.mixes = mixes;
        this.proposals = proposals;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    MixProposal propose(Actor actor, long unitId, String revision, Answers proposed, String note) {
        Mix mix = mixes.lock(actor, Action.PROPOSE_MIX, unitId, revision);
        if (mix.pending() == null && MixForm.listing(proposed).equals(MixForm.listing(mix.inForce()))) {
            throw new Refusal("", "Nothing differs from the mix in force");
        }
        Worked<Megawatts> shortfall = mix.shortfallOf(proposed);
        if (!shortfall.value().isZero() && note.isBlank()) {
            throw new Refusal(
                    "note", "Say why the System Operators should agree to a shortfall of " + shortfall.value() + " MW");
        }
        boolean beyond = !mix.beyondQualified(proposed).isEmpty();
        if (beyond && note.isBlank()) {
            throw new Refusal("note", "Say why the mix gives more than qualified, and which evidence shows it");
        }
        MixProposal proposal = new MixProposal(
                mix.qualification(),
                proposed,
                shortfall.value(),
                beyond,
                Json.write(shortfall.step()),
                note,
                clock.now(),
                actor.name());
        proposals.persist(proposal);
        audit.record(
                actor,
                Action.PROPOSE_MIX,
                new Change(
                                RecordType.MIX,
                                unitId,
                                proposal.tookEffect()
                                        ? "Changed the mix, which still covers its awards"
                                        : "Proposed a mix that " + proposal.doubt())
                        .because(note.isEmpty() ? null : note),
                Notification.toRole(
                                Role.OPERATOR,
                                "A change to the mix of " + mix.unit().name() + " needs a ruling",
                                Links.mix(unitId))
                        .onlyIf(!proposal.tookEffect()));
        return proposal;
    }

    @Transactional
    void rule(Actor actor, long unitId, String revision, boolean agrees, String reasons) {
        Mix mix = mixes.lock(actor, Action.RULE_ON_MIX, unitId, revision);
        MixProposal proposal = Optional.ofNullable(mix.pending())
                .orElseThrow(() -> new Refusal("", "No proposal is waiting for a ruling"));
        if (agrees
                && (proposal.qualification().id() != mix.qualification().id()
                        || mix.shortfallOf(proposal.mix()).value().isAbove(proposal.shortfall()))) {
            throw new Refusal(
                    "",
                    "The unit has qualified again, or been awarded more, since this was proposed. Refuse it, so that it can be proposed again");
        }
        proposal.rule(agrees, clock.now(), actor.name(), Reasons.require(reasons, "the ruling"));
        audit.record(
                actor,
                Action.RULE_ON_MIX,
                new Change(
                                RecordType.MIX,
                                unitId,
                                (agrees ? "Agreed to" : "Refused") + " a mix that " + proposal.doubt()
                                        + " (I.1.3.1(b))")
                        .because(reasons),
                Notification.toCompany(
                        mix.unit().company(),
                        "The System Operators have ruled on the mix of "
                                + mix.unit().name(),
                        Links.mix(unitId)));
    }
}

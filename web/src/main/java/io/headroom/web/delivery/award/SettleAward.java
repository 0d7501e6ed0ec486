package io.headroom.web.delivery.award;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.web.clearing.award.OpenAuctions;
import io.headroom.web.delivery.project.AwardOutcome;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RecordAssessment;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/**
 * The operator settles an award: at its Long Stop Date [A17], on its holder's notice, or because it missed Substantial
 * Financial Completion [A22]. If the award loses any MW, one operator proposes that and another confirms it.
 */
@ApplicationScoped
public class SettleAward {
    private final Projects projects;
    private final RecordAssessment recordAssessment;
    private final DeliveryRecords records;
    private final AwardLog log;
    private final OpenAuctions openAuctions;
    private final MarketClock clock;
    private final AuditTrail audit;

    SettleAward(
            Projects projects,
            RecordAssessment recordAssessment,
            DeliveryRecords records,
            AwardLog log,
            OpenAuctions openAuctions,
            MarketClock clock,
            AuditTrail audit) {
        this.projects = projects;
        this.recordAssessment = recordAssessment;
        this.records = records;
        this.log = log;
        this.openAuctions = openAuctions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Proposes the outcome, or confirms it if it needs nobody else. Returns whether the award is now settled. */
    @Transactional
    public boolean run(Actor actor, AwardRef ref, String reasons) {
        Project project = ref.lock(projects, actor, Action.SETTLE_AWARD);
        NewAward award = ref.openIn(project);
        Instant now = clock.now();
        Ending ending = Ending.of(
                project,
                award,
                award.ending(now)
                        .orElseThrow(() ->
                                new Refusal("", "The Long Stop Date is not until " + IrishTime.show(award.longStop()))),
                now);
        if (ending.blocker() != null) {
            throw new Refusal("", ending.blocker());
        }
        if (ending.isProposedBy(actor.subject())) {
            throw new Refusal("", "You proposed this, so another operator must confirm it");
        }
        if (ending.passedOver() != null && reasons.isBlank()) {
            throw new Refusal(
                    "reason", ending.passedOver() + ". Rule on it first, or say why you are going on without it");
        }
        if (ending.outcome().losesMegawatts() && ending.proposal() == null) {
            propose(actor, award, ending, reasons);
            return false;
        }
        settle(actor, project, award, ending, reasons, now);
        return true;
    }

    @Transactional
    public void drop(Actor actor, AwardRef ref, String reasons) {
        NewAward award = ref.open(projects, actor, Action.SETTLE_AWARD);
        if (award.events().proposal() == null) {
            throw new Refusal("", "Nothing is proposed");
        }
        log.record(
                actor,
                Action.SETTLE_AWARD,
                award,
                log.step(actor, award, Kind.PROPOSAL_DROPPED, Reasons.require(reasons, "dropping the proposal")),
                "Dropped the proposal");
    }

    private void propose(Actor actor, NewAward award, Ending ending, String reasons) {
        records.add(log.step(actor, award, Kind.ENDING_PROPOSED, reasons)
                .proposing(ending.outcome().basis(ending.cause())));
        audit.record(
                actor,
                Action.SETTLE_AWARD,
                AwardLog.change(award, "Proposed to " + describe(ending), reasons),
                Notification.toRole(
                                Role.OPERATOR,
                                "A second operator is needed for an award to "
                                        + award.unit().name(),
                                award.path())
                        .except(account -> account.subject().equals(actor.subject())));
    }

    private void settle(Actor actor, Project project, NewAward award, Ending ending, String reasons, Instant now) {
        Long assessment = null;
        if (ending.cause() == Cause.LONG_STOP) {
            assessment = recordAssessment
                    .record(
                            project,
                            project.certified(),
                            project.certifiedUnder(),
                            now,
                            "Long Stop Date of " + award.name() + " confirmed",
                            other -> other.id() == award.id() ? Cause.LONG_STOP : Cause.ASSESSMENT)
                    .id();
        } else {
            award.entries().forEach(entry -> entry.terminate(ending.cause(), now));
            recordAssessment.again(project, now, award.name() + " terminated");
        }
        AwardOutcome outcome = ending.outcome();
        records.add(new Settlement(
                award.id(),
                ending.cause(),
                assessment,
                ending.proposal() == null ? null : ending.proposal().takenBy(),
                now,
                actor.name(),
                Megawatts.of(outcome.terminatedMw()),
                outcome.charge(),
                Json.write(outcome)));
        audit.record(
                actor,
                Action.SETTLE_AWARD,
                AwardLog.change(award, "Confirmed the decision to " + describe(ending), reasons),
                openAuctions.told(
                        outcome.losesMegawatts() ? award.capacityYears() : List.of(),
                        Notification.toCompany(
                                award.unit().company(),
                                "An award to " + award.unit().name() + " has been settled",
                                award.path())));
    }

    private static String describe(Ending ending) {
        return ending.outcome().act() + ". Ground: " + ending.cause().label()
                + (ending.passedOver() == null ? "" : ". " + ending.passedOver());
    }
}

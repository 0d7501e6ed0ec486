package io.headroom.web.delivery.project;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardKey;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The operator confirms what happens to an award at its Long Stop Date: it is kept, reduced or terminated. Until that
 * confirmation, the regulator can extend the date.
 */
@ApplicationScoped
public class SettleAward {
    private final Projects projects;
    private final NewAwards awards;
    private final RecordAssessment recordAssessment;
    private final DeliveryRecords records;
    private final MarketClock clock;
    private final AuditTrail audit;

    SettleAward(
            Projects projects,
            NewAwards awards,
            RecordAssessment recordAssessment,
            DeliveryRecords records,
            MarketClock clock,
            AuditTrail audit) {
        this.projects = projects;
        this.awards = awards;
        this.recordAssessment = recordAssessment;
        this.records = records;
        this.clock = clock;
        this.audit = audit;
    }

    static NewAward find(Project project, AwardKey key) {
        return project.awards().stream()
                .filter(award -> award.key().equals(key))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    @Transactional
    public void confirm(Actor actor, long unitId, AwardKey key, String revision) {
        Project project = projects.lock(actor, Action.SETTLE_AWARD, unitId, revision);
        NewAward award = open(project, key);
        Instant now = clock.now();
        if (!award.isDue(now)) {
            throw new Refusal("", "The Long Stop Date is not until " + IrishTime.show(award.longStop()));
        }
        if (project.awaitsRulingFor(award)) {
            throw new Refusal("", "A report came before the Long Stop Date. Certify or return it first");
        }
        LongStopOutcome outcome = LongStopOutcome.of(
                project, award, awards.rates(award.first().application().auction()));
        DeliveryAssessment assessment = recordAssessment.record(
                project,
                project.certified(),
                project.certifiedUnder(),
                now,
                "Long Stop Date of " + award.name() + " confirmed",
                award);
        records.add(new Settlement(
                key,
                assessment,
                actor.name(),
                Megawatts.of(outcome.terminatedMw()),
                outcome.charge(),
                Json.write(outcome)));
        audit.record(
                actor,
                Action.SETTLE_AWARD,
                new Change(
                        RecordType.DELIVERY,
                        unitId,
                        "Confirmed the Long Stop Date of " + award.name() + ": "
                                + Formats.mw(outcome.terminatedMw()) + " MW terminated, with a charge of "
                                + Formats.euro(outcome.charge())),
                Notification.toCompany(
                        award.unit().company(),
                        "A Long Stop Date of " + award.unit().name() + " has been confirmed",
                        award.path()));
    }

    @Transactional
    void extend(Actor actor, long unitId, AwardKey key, String revision, Instant until, String reasons) {
        NewAward award = open(projects.lock(actor, Action.EXTEND_LONG_STOP, unitId, revision), key);
        // An extension can be corrected to an earlier date, but not to a date in the past or before the original date.
        Instant earliest = Collections.min(
                List.of(award.longStop(), Collections.max(List.of(award.firstLongStop(), clock.now()))));
        if (!until.isAfter(earliest)) {
            throw new Refusal("until.date", "The new date must be after " + IrishTime.show(earliest));
        }
        if (until.equals(award.longStop())) {
            throw new Refusal("until.date", "That is already the Long Stop Date");
        }
        records.add(new Extension(key, until, clock.now(), Reasons.require(reasons, "the extension")));
        audit.record(
                actor,
                Action.EXTEND_LONG_STOP,
                new Change(
                                RecordType.DELIVERY,
                                unitId,
                                (until.isAfter(award.longStop()) ? "Extended" : "Corrected") + " the Long Stop Date of "
                                        + award.name() + " from " + IrishTime.show(award.longStop()) + " to "
                                        + IrishTime.show(until))
                        .because(reasons),
                Notification.toCompany(
                        award.unit().company(),
                        "A Long Stop Date of " + award.unit().name() + " has moved",
                        award.path()));
    }

    private static NewAward open(Project project, AwardKey key) {
        return Optional.of(find(project, key))
                .filter(NewAward::isOpen)
                .orElseThrow(() -> new Refusal("", "This award's Long Stop Date has already been confirmed"));
    }
}

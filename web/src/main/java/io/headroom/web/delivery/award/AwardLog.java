package io.headroom.web.delivery.award;

import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** Adds a step to an award's life, with its audit event and the notification to the other side. */
@ApplicationScoped
public class AwardLog {
    private final DeliveryRecords records;
    private final MarketClock clock;
    private final AuditTrail audit;

    AwardLog(DeliveryRecords records, MarketClock clock, AuditTrail audit) {
        this.records = records;
        this.clock = clock;
        this.audit = audit;
    }

    public AwardEvent step(Actor actor, NewAward award, Kind kind, String text) {
        return new AwardEvent(award.id(), kind, clock.now(), actor.name(), actor.subject(), text);
    }

    /** Stores the step. The holder's steps are told to the operator, and those of staff to the holder. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void record(Actor actor, Action action, NewAward award, AwardEvent step, String summary) {
        records.add(step);
        String title = "There is news of an award to " + award.unit().name();
        audit.record(
                actor,
                action,
                change(award, summary, step.text()),
                actor.role().isStaff()
                        ? Notification.toCompany(award.unit().company(), title, award.path())
                        : Notification.toRole(Role.OPERATOR, title, award.path()));
    }

    public static Change change(NewAward award, String summary, String reasons) {
        return new Change(RecordType.DELIVERY, award.unit().id(), award.name() + ": " + summary)
                .because(reasons.isBlank() ? null : reasons);
    }
}

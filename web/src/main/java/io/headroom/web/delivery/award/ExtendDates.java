package io.headroom.web.delivery.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** The regulator extends an award's Long Stop Date, or its date for Substantial Financial Completion. */
@ApplicationScoped
public class ExtendDates {
    private final Projects projects;
    private final DeliveryRecords records;
    private final AwardLog log;
    private final MarketClock clock;
    private final AuditTrail audit;

    ExtendDates(Projects projects, DeliveryRecords records, AwardLog log, MarketClock clock, AuditTrail audit) {
        this.projects = projects;
        this.records = records;
        this.log = log;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void longStop(Actor actor, AwardRef ref, Instant until, String reasons) {
        NewAward award = ref.open(projects, actor, Action.EXTEND_LONG_STOP);
        String summary = checked("the Long Stop Date", award.terms().longStop(), award.longStop(), until);
        records.add(new Extension(award.id(), until, clock.now(), Reasons.require(reasons, "the extension")));
        audit.record(
                actor,
                Action.EXTEND_LONG_STOP,
                AwardLog.change(award, summary, reasons),
                Notification.toCompany(
                        award.unit().company(),
                        "A Long Stop Date of " + award.unit().name() + " has moved",
                        award.path()));
    }

    @Transactional
    public void finance(Actor actor, AwardRef ref, Instant until, String reasons) {
        NewAward award = RuleOnFinance.awaited(ref.open(projects, actor, Action.EXTEND_FINANCE));
        String summary = checked(
                "the date for Substantial Financial Completion",
                requireNonNull(award.terms().financeDue()),
                requireNonNull(award.financeDue()),
                until);
        log.record(
                actor,
                Action.EXTEND_FINANCE,
                award,
                log.step(actor, award, Kind.FINANCE_EXTENDED, Reasons.require(reasons, "the extension"))
                        .extendingTo(until),
                summary);
    }

    /** Describes the change. An extension can be corrected to an earlier date, but not to a date in the past or before the original date. */
    private String checked(String what, Instant original, Instant current, Instant until) {
        Instant earliest = Collections.min(List.of(current, Collections.max(List.of(original, clock.now()))));
        if (!until.isAfter(earliest)) {
            throw new Refusal("until.date", "The new date must be after " + IrishTime.show(earliest));
        }
        if (until.equals(current)) {
            throw new Refusal("until.date", "That is already " + what);
        }
        return (until.isAfter(current) ? "Extended " : "Corrected ") + what + " from " + IrishTime.show(current)
                + " to " + IrishTime.show(until);
    }
}

package io.headroom.web.setup.holiday;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.holiday.HolidayChange;
import io.headroom.persistence.setup.holiday.HolidayChanges;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The regulator adds a day to the list of holidays, or takes one off. No deadline that is already set moves. */
@ApplicationScoped
public class ChangeHolidays {
    private final HolidayChanges changes;
    private final WorkingDays workingDays;
    private final MarketClock clock;
    private final AuditTrail audit;

    ChangeHolidays(HolidayChanges changes, WorkingDays workingDays, MarketClock clock, AuditTrail audit) {
        this.changes = changes;
        this.workingDays = workingDays;
        this.clock = clock;
        this.audit = audit;
    }

    /** Adds the day under this name or, if the name is null, takes it off the list. */
    @Transactional
    public void run(Actor actor, LocalDate day, @Nullable String name, String reason) {
        actor.require(Action.KEEP_HOLIDAYS);
        boolean listed = workingDays.holidays(day.getYear()).containsKey(day);
        String shown = IrishTime.show(day);

        if (day.isBefore(clock.today())) {
            throw new Refusal("day", shown + " has passed, so it cannot be changed");
        }
        if (PublicHolidays.isWeekend(day)) {
            throw new Refusal("day", shown + " is at a weekend, which is never counted");
        }
        if (listed == (name != null)) {
            throw new Refusal("day", shown + (listed ? " is already a holiday" : " is not a holiday"));
        }

        changes.persist(new HolidayChange(day, name, Reasons.require(reason, "the change")));
        audit.record(
                actor,
                Action.KEEP_HOLIDAYS,
                new Change(
                                RecordType.HOLIDAYS,
                                0,
                                name == null ? "Made " + shown + " a working day" : "Added " + shown + ": " + name)
                        .because(reason));
    }
}

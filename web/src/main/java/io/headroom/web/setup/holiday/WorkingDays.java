package io.headroom.web.setup.holiday;

import io.headroom.core.working.Fault;
import io.headroom.persistence.setup.holiday.HolidayChange;
import io.headroom.persistence.setup.holiday.HolidayChanges;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/** Counts working days: Monday to Friday, less the regulator's list of holidays [A18]. */
@ApplicationScoped
public class WorkingDays {
    /** The checkbox with which a user keeps a deadline that was questioned. */
    private static final String KEEP = "onHoliday";

    private final HolidayChanges changes;
    private final MarketClock clock;

    WorkingDays(HolidayChanges changes, MarketClock clock) {
        this.changes = changes;
        this.clock = clock;
    }

    /** Returns a year's holidays with their names, as the regulator has amended them. */
    NavigableMap<LocalDate, String> holidays(int year) {
        NavigableMap<LocalDate, String> days = PublicHolidays.in(year);
        for (HolidayChange change : changes.oldestFirst()) {
            if (change.day().getYear() == year) {
                days.compute(change.day(), (day, was) -> change.name());
            }
        }
        return days;
    }

    /**
     * Returns the same time of day, this many working days later. A period that starts on a day off is counted from the next working day.
     */
    public Instant after(Instant start, int workingDays) {
        Instant end = onWorkingDay(start);
        for (int day = 0; day < workingDays; day++) {
            end = onWorkingDay(IrishTime.plusDays(end, 1));
        }
        return end;
    }

    /** Suggests a deadline: 17:00, this many working days later. */
    public Instant closeOfBusiness(Instant start, int workingDays) {
        return IrishTime.day(after(start, workingDays))
                .atTime(17, 0)
                .atZone(IrishTime.ZONE)
                .toInstant();
    }

    /** Moves a time that falls on a day off to the same time on the next working day. */
    public Instant onWorkingDay(Instant time) {
        Instant moved = time;
        while (dayOff(moved).isPresent()) {
            moved = IrishTime.plusDays(moved, 1);
        }
        return moved;
    }

    /**
     * Questions each deadline that falls on a day off after today, until the user ticks the box that the
     * {@code setup/onHoliday} tag then shows. The keys name the deadlines.
     */
    public void question(Form form, Map<String, Instant> deadlines) {
        if (!form.checked(KEEP)) {
            form.rejectAll(deadlines.entrySet().stream()
                    .filter(deadline -> IrishTime.day(deadline.getValue()).isAfter(clock.today()))
                    .flatMap(deadline -> dayOff(deadline.getValue())
                            .map(why -> new Fault(
                                    KEEP,
                                    deadline.getKey() + " falls on "
                                            + IrishTime.show(IrishTime.day(deadline.getValue())) + ", which is " + why
                                            + ". Move it, or confirm that you mean it"))
                            .stream())
                    .toList());
        }
    }

    /** Says why the time's day is not a working day, if it is not. */
    private Optional<String> dayOff(Instant time) {
        LocalDate day = IrishTime.day(time);
        return PublicHolidays.isWeekend(day)
                ? Optional.of("at a weekend")
                : Optional.ofNullable(holidays(day.getYear()).get(day)).map(name -> "a holiday: " + name);
    }
}

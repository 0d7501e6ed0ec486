package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.setup.holiday.WorkingDays;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the timetable form, which has a date and a time for each milestone, in Irish time. */
@ApplicationScoped
public class TimetableForm {
    private final WorkingDays workingDays;

    TimetableForm(WorkingDays workingDays) {
        this.workingDays = workingDays;
    }

    public static Form write(Form form, Map<Milestone, Instant> dates, int yearsLater) {
        dates.forEach((milestone, at) -> MomentForm.write(
                form.at(milestone.name()),
                LocalDateTime.ofInstant(at, IrishTime.ZONE).plusYears(yearsLater)));
        return form;
    }

    /**
     * Suggests dates for a new auction: the first two milestones fall today, and the rest follow on working days, at
     * intervals of two weeks.
     */
    Form suggest(Form form, LocalDate today) {
        for (Milestone milestone : Milestone.REQUIRED) {
            int steps = Math.max(0, Milestone.REQUIRED.indexOf(milestone) - 1);
            Instant day =
                    today.plusWeeks(2L * steps).atStartOfDay(IrishTime.ZONE).toInstant();
            form.at(milestone.name())
                    .set("date", IrishTime.day(steps == 0 ? day : workingDays.onWorkingDay(day)))
                    .set("time", steps == 0 ? "00:00" : "17:00");
        }
        return form;
    }

    /** Reads every date, and questions a deadline that differs from {@code saved} and falls on a day off. */
    public Map<Milestone, Instant> read(Form form, Map<Milestone, Instant> saved) {
        return read(form, List.of(Milestone.values()), saved);
    }

    /** Reads only these milestones' dates, in the same way. */
    public Map<Milestone, Instant> read(Form form, List<Milestone> milestones, Map<Milestone, Instant> saved) {
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        Map<String, Instant> deadlines = new LinkedHashMap<>();

        for (Milestone milestone : milestones) {
            Form row = form.at(milestone.name());
            String label = "\"" + milestone.label() + "\"";
            if (milestone.isRequired() || !row.values().isEmpty()) {
                MomentForm.read(row, label).ifPresent(at -> {
                    dates.put(milestone, at);
                    if (Milestone.DEADLINES.contains(milestone) && !at.equals(saved.get(milestone))) {
                        deadlines.put(label, at);
                    }
                });
            }
        }

        workingDays.question(form, deadlines);
        return dates;
    }
}

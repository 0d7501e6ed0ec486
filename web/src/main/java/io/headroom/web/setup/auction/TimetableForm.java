package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the timetable form, which has a date and a time for each milestone, in Irish time. */
final class TimetableForm {
    private TimetableForm() {}

    static Form write(Form form, Map<Milestone, Instant> dates, int yearsLater) {
        dates.forEach((milestone, at) -> MomentForm.write(
                form.at(milestone.name()),
                LocalDateTime.ofInstant(at, IrishTime.ZONE).plusYears(yearsLater)));
        return form;
    }

    /**
     * Suggests dates for a new auction: the first two milestones fall today, and the rest follow at intervals of two
     * weeks.
     */
    static Form suggest(Form form, LocalDate today) {
        for (Milestone milestone : Milestone.values()) {
            int steps = Math.max(0, List.of(Milestone.values()).indexOf(milestone) - 1);
            form.at(milestone.name())
                    .set("date", today.plusWeeks(2L * steps))
                    .set("time", steps == 0 ? "00:00" : "17:00");
        }
        return form;
    }

    static Map<Milestone, Instant> read(Form form) {
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        for (Milestone milestone : Milestone.values()) {
            MomentForm.read(form.at(milestone.name()), "\"" + milestone.label() + "\"")
                    .ifPresent(at -> dates.put(milestone, at));
        }
        return dates;
    }
}

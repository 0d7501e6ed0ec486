package io.headroom.web.auction;

import io.headroom.persistence.auction.Milestone;
import io.headroom.web.form.Entry;
import io.headroom.web.form.Form;
import io.headroom.web.time.IrishTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A date and a time for each milestone, in Irish time. */
final class TimetableForm {
    private TimetableForm() {}

    static Form write(Form form, Map<Milestone, Instant> dates, int yearsLater) {
        dates.forEach((milestone, at) -> {
            LocalDateTime local = LocalDateTime.ofInstant(at, IrishTime.ZONE).plusYears(yearsLater);
            form.at(milestone.name())
                    .set("date", local.toLocalDate())
                    .set("time", local.toLocalTime().truncatedTo(ChronoUnit.SECONDS));
        });
        return form;
    }

    /** A start for a new auction: it opens today, and each later step takes two weeks. */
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
            Form row = form.at(milestone.name());
            LocalDate date = row.entry("date", "the date of \"" + milestone.label() + "\"")
                    .required()
                    .optionalDate();
            Entry timeEntry = row.entry("time", "the time of \"" + milestone.label() + "\"")
                    .required();
            LocalTime time = timeEntry.optionalTime();
            if (date != null && time != null) {
                List<ZoneOffset> offsets = IrishTime.ZONE.getRules().getValidOffsets(date.atTime(time));
                if (offsets.size() == 1) {
                    dates.put(milestone, date.atTime(time).toInstant(offsets.get(0)));
                } else {
                    timeEntry.reject((offsets.isEmpty() ? "does not exist" : "comes twice")
                            + " on that day, because the clocks change");
                }
            }
        }
        return dates;
    }
}

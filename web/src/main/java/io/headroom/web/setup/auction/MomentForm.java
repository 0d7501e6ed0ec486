package io.headroom.web.setup.auction;

import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Reads and writes a pair of form fields that hold a date and a time of day, in Irish time. */
public final class MomentForm {
    private MomentForm() {}

    public static void write(Form row, Instant at) {
        write(row, LocalDateTime.ofInstant(at, IrishTime.ZONE));
    }

    static void write(Form row, LocalDateTime local) {
        row.set("date", local.toLocalDate()).set("time", local.toLocalTime().truncatedTo(ChronoUnit.SECONDS));
    }

    /** Returns the instant that was entered, or empty if either field was rejected. */
    public static Optional<Instant> read(Form row, String of) {
        LocalDate date = row.entry("date", "the date of " + of).required().optionalDate();
        Entry timeEntry = row.entry("time", "the time of " + of).required();
        LocalTime time = timeEntry.optionalTime();
        if (date == null || time == null) {
            return Optional.empty();
        }
        List<ZoneOffset> offsets = IrishTime.ZONE.getRules().getValidOffsets(date.atTime(time));
        if (offsets.size() != 1) {
            timeEntry.reject(
                    (offsets.isEmpty() ? "does not exist" : "comes twice") + " on that day, because the clocks change");
            return Optional.empty();
        }
        return Optional.of(date.atTime(time).toInstant(offsets.get(0)));
    }
}

package io.headroom.web.platform.time;

import io.headroom.core.code.CapacityYear;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats times and dates in Irish time. Headroom stores times in UTC, but users enter and see them in Irish time. */
public final class IrishTime {
    public static final ZoneId ZONE = CapacityYear.ZONE;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMMM uuuu", Locale.UK);

    private static final Pattern SHOWN =
            Pattern.compile("(\\w{3} \\d{1,2} \\w+ \\d{4}) at (\\d\\d:\\d\\d(?::\\d\\d)?)");

    private IrishTime() {}

    /** Formats a time as "Wed 3 March 2027 at 17:00", with seconds if they are not zero. */
    public static String show(Instant instant) {
        ZonedDateTime time = instant.atZone(ZONE);
        return show(time.toLocalDate()) + " at " + time.toLocalTime().truncatedTo(ChronoUnit.SECONDS);
    }

    /** Parses text that {@link #show(Instant)} wrote back into a local time. Returns empty for any other text. */
    public static Optional<LocalDateTime> read(String shown) {
        Matcher parts = SHOWN.matcher(shown);
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.parse(parts.group(1), DATE).atTime(LocalTime.parse(parts.group(2))))
                    : Optional.empty();
        } catch (DateTimeParseException onlyAlike) {
            return Optional.empty();
        }
    }

    public static LocalDate day(Instant instant) {
        return instant.atZone(ZONE).toLocalDate();
    }

    public static String show(LocalDate date) {
        return DATE.format(date);
    }

    /**
     * Describes the time left, as in "in 3 days". It rounds down, so that it never promises more time than there is.
     */
    public static String left(Instant now, Instant deadline) {
        Duration left = Duration.between(now, deadline);
        if (left.isNegative() || left.isZero()) {
            return "passed";
        }
        long months = ChronoUnit.MONTHS.between(now.atZone(ZONE), deadline.atZone(ZONE));
        if (months >= 4) {
            return "in " + (months >= 36 ? months / 12 + " years" : months + " months");
        }
        if (left.toDays() >= 2) {
            return "in " + left.toDays() + " days";
        }
        if (left.toHours() >= 2) {
            return "in " + left.toHours() + " hours";
        }
        return left.toMinutes() >= 2 ? "in " + left.toMinutes() + " minutes" : "in under 2 minutes";
    }

    /** Moves a time by whole days, keeping its time of day even where the clocks change. */
    public static Instant plusDays(Instant instant, long days) {
        return instant.atZone(ZONE).plusDays(days).toInstant();
    }
}

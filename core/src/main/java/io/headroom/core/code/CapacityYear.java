package io.headroom.core.code;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Capacity Year: the twelve months, from October of {@code startYear}, for which capacity is bought. The year that
 * starts in October 2029 is written 2029/30.
 */
public record CapacityYear(int startYear) implements Comparable<CapacityYear> {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(?:CY\\s*)?(20\\d\\d)\\s*[/\\-–]\\s*(?:20)?(\\d\\d)");

    /** The time zone of the market's dates. */
    public static final ZoneId ZONE = ZoneId.of("Europe/Dublin");

    /** Returns the year that holds most of this day. On 30 September, that is the year that is ending. */
    public static CapacityYear holding(LocalDate day) {
        return new CapacityYear(day.minusMonths(9).getYear());
    }

    /** [A17] Returns the year that holds this instant. A year starts at 23:00 Irish time on 30 September. */
    public static CapacityYear holding(Instant time) {
        return holding(time.atZone(ZONE).plusHours(1).toLocalDate());
    }

    /** Reads 2029/30, 2029-30, 2029/2030 or CY2029/30. */
    public static Optional<CapacityYear> parse(String text) {
        Matcher match = WRITTEN.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        int start = Integer.parseInt(match.group(1));
        return (start + 1) % 100 == Integer.parseInt(match.group(2))
                ? Optional.of(new CapacityYear(start))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d/%02d", startYear, (startYear + 1) % 100);
    }

    public CapacityYear plus(int years) {
        return new CapacityYear(startYear + years);
    }

    /** Writes the period from this year to the last: "2029/30", or "2029/30 to 2031/32". */
    public String through(CapacityYear last) {
        return this + (equals(last) ? "" : " to " + last);
    }

    @Override
    public int compareTo(CapacityYear other) {
        return Integer.compare(startYear, other.startYear);
    }
}

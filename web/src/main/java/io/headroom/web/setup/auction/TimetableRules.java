package io.headroom.web.setup.auction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that a timetable has every date, in order, and that the results come before the Capacity Year ends. It also
 * lists the dates, so that two versions can be compared.
 */
final class TimetableRules {
    private TimetableRules() {}

    static Listing listing(Map<Milestone, Instant> dates) {
        Map<String, String> rows = new LinkedHashMap<>();
        new EnumMap<>(dates).forEach((milestone, at) -> rows.put(milestone.label(), IrishTime.show(at)));
        return Listing.of("Timetable", rows);
    }

    static List<Fault> faults(CapacityYear year, Map<Milestone, Instant> dates) {
        Faults faults = new Faults();
        Instant results = dates.get(Milestone.RESULTS);
        if (results != null && IrishTime.day(results).isAfter(LocalDate.of(year.startYear() + 1, 9, 30))) {
            faults.add(
                    field(Milestone.RESULTS),
                    "The auction's results would come after the Capacity Year " + year + " has ended");
        }
        Milestone previous = null;
        for (Milestone milestone : Milestone.REQUIRED) {
            Instant at = dates.get(milestone);
            Instant before = previous == null ? null : dates.get(previous);
            boolean endsWindow = milestone == Milestone.APPLICATIONS_CLOSE || milestone == Milestone.GATE_CLOSURE;
            if (at == null) {
                faults.add(field(milestone), "Enter the date of \"" + milestone.label() + "\"");
            } else if (before != null && (at.isBefore(before) || (endsWindow && at.equals(before)))) {
                faults.add(
                        field(milestone),
                        "\"" + milestone.label() + "\" must come after \""
                                + requireNonNull(previous).label() + "\", which is " + IrishTime.show(before));
            }
            previous = milestone;
        }
        within(faults, dates, Milestone.OPT_OUTS_CLOSE, Milestone.PROVISIONAL_DECISIONS);
        within(faults, dates, Milestone.EXCEPTIONS_CLOSE, Milestone.GATE_CLOSURE);
        return faults.list();
    }

    /** Checks that an optional deadline comes after applications open, and no later than {@code last}. */
    private static void within(Faults faults, Map<Milestone, Instant> dates, Milestone deadline, Milestone last) {
        Instant at = dates.get(deadline);
        if (at != null
                && (!at.isAfter(dates.getOrDefault(Milestone.APPLICATIONS_OPEN, Instant.MIN))
                        || at.isAfter(dates.getOrDefault(last, Instant.MAX)))) {
            faults.add(
                    field(deadline),
                    "\"" + deadline.label() + "\" must come after applications open, and no later than \""
                            + last.label() + "\"");
        }
    }

    static String field(Milestone milestone) {
        return milestone.name() + ".date";
    }
}

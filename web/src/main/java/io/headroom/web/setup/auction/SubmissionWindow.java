package io.headroom.web.setup.auction;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.platform.store.Span;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.web.platform.time.IrishTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A period in which participants may submit something. An amendment to the timetable may not move the deadline into the
 * past, leave a submission that was already received outside the period, or shorten the period without notice.
 *
 * @param fixedBecause why the period's dates can no longer move at all, or null if they can
 */
record SubmissionWindow(
        String what,
        Milestone opens,
        Milestone closes,
        @Nullable String fixedBecause,
        @Nullable Span received) {
    private static final Duration TIME_TO_TYPE = Duration.ofMinutes(5);

    /** Checks the next timetable. {@code notice} is the least time that a shortened or reopened period must have left. */
    List<Fault> faults(Auction auction, Timetable next, Duration notice) {
        Faults faults = new Faults();
        Timetable current = auction.timetable();
        List<Milestone> moved = Stream.of(opens, closes)
                .filter(milestone -> !next.at(milestone).equals(current.at(milestone)))
                .toList();

        if (fixedBecause != null) {
            moved.forEach(milestone -> faults.add(
                    TimetableRules.field(milestone),
                    "\"" + milestone.label() + "\" cannot move, because " + fixedBecause));
            return faults.list();
        }

        if (received != null && next.at(opens).isAfter(received.first())) {
            faults.add(
                    TimetableRules.field(opens),
                    what + " cannot open after the first was received, on " + IrishTime.show(received.first()));
        }
        if (received != null && !next.at(closes).isAfter(received.last())) {
            faults.add(
                    TimetableRules.field(closes),
                    what + " must close after the last was received, on " + IrishTime.show(received.last()));
        }
        if (!auction.isAnnounced()) {
            return faults.list();
        }

        // The time for which the auction was suspended is not time that participants had.
        Duration had = left(current, requireNonNullElse(auction.haltedAt(), next.setAt()));
        Duration has = left(next, next.setAt());
        Duration least = had.isZero() && !has.isZero() ? notice : Collections.min(List.of(had, notice));

        if (has.compareTo(least) < 0) {
            faults.add(
                    TimetableRules.field(closes),
                    "Participants need notice, so " + what.toLowerCase(Locale.ROOT) + " cannot close before "
                            + IrishTime.show(start(next, next.setAt())
                                    .plus(least)
                                    .plusSeconds(59)
                                    .truncatedTo(ChronoUnit.MINUTES)));
        } else if (next.at(closes).isBefore(next.setAt().minus(TIME_TO_TYPE))
                && (moved.contains(closes) || !had.isZero())) {
            faults.add(
                    TimetableRules.field(closes),
                    "A deadline cannot be moved into the past. It is now " + IrishTime.show(next.setAt()));
        }
        return faults.list();
    }

    /** Whether the next timetable brings forward a deadline that has not passed. */
    boolean isShortened(Timetable current, Timetable next) {
        return next.at(closes).isBefore(current.at(closes))
                && current.at(closes).isAfter(next.setAt());
    }

    private Duration left(Timetable timetable, Instant now) {
        return Collections.max(List.of(Duration.ZERO, Duration.between(start(timetable, now), timetable.at(closes))));
    }

    private Instant start(Timetable timetable, Instant now) {
        return Collections.max(List.of(now, timetable.at(opens)));
    }
}

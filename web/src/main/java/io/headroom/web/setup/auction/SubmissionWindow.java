package io.headroom.web.setup.auction;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.platform.store.Span;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.web.platform.time.IrishTime;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The period in which applications, or offers, may be submitted. An amendment to the timetable may not move the
 * deadline into the past, or leave a submission that was already received outside the period.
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

    List<Fault> faults(Auction auction, Timetable next) {
        Faults faults = new Faults();
        List<Milestone> moved = Stream.of(opens, closes)
                .filter(milestone ->
                        !next.at(milestone).equals(auction.timetable().at(milestone)))
                .toList();
        if (fixedBecause != null) {
            moved.forEach(milestone -> faults.add(
                    TimetableRules.field(milestone),
                    "\"" + milestone.label() + "\" cannot move, because " + fixedBecause));
            return faults.list();
        }
        if (auction.isAnnounced()
                && moved.contains(closes)
                && next.at(closes).isBefore(next.setAt().minus(TIME_TO_TYPE))) {
            faults.add(
                    TimetableRules.field(closes),
                    "A deadline cannot be moved into the past. To close " + what.toLowerCase(Locale.ROOT)
                            + " now, give the present time: " + IrishTime.show(next.setAt()));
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
        return faults.list();
    }
}

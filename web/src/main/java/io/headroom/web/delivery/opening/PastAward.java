package io.headroom.web.delivery.opening;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.registration.node.Node;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One award in the workbook. Its terms give the price that is paid as the offer price too, since only the order of entries uses that.
 *
 * @param state null for Existing Capacity
 * @param earlier the id of the earlier award that it completes, if any
 */
record PastAward(
        String auction,
        String unit,
        Node node,
        CapacityYear firstYear,
        RegisterEntry.Terms terms,
        @Nullable Instant longStop,
        @Nullable Instant financeDue,
        OpeningBook.@Nullable State state,
        Megawatts delivered,
        @Nullable Long earlier) {
    List<CapacityYear> years() {
        return IntStream.range(0, terms.years()).mapToObj(firstYear::plus).toList();
    }

    /** The MW that it holds in each year. */
    Megawatts holds() {
        return state == OpeningBook.State.TERMINATED ? Megawatts.ZERO : terms.mw();
    }

    /** The MW that built plant must be providing. */
    Megawatts built() {
        return state == null ? terms.mw() : delivered;
    }

    String describe() {
        return terms.mw() + " MW of " + terms.capacity().label() + " Capacity for "
                + firstYear.through(firstYear.plus(terms.years() - 1)) + " at "
                + terms.currency().show(terms.paymentPrice()) + ", in " + auction
                + (state == null || longStop == null
                        ? ""
                        : ". " + state.label
                                + (state == OpeningBook.State.PARTLY_DELIVERED ? ", at " + delivered + " MW" : "")
                                + ", with a Long Stop Date of " + IrishTime.show(longStop))
                + (financeDue == null ? "" : ". Financial completion is due on " + IrishTime.show(financeDue));
    }

    boolean isStoredAs(RegisterEntry first) {
        RegisterEntry.Terms stored = first.firstTerms();
        return first.capacityYear().equals(firstYear)
                && stored.capacity() == terms.capacity()
                && stored.years() == terms.years()
                && stored.mw().equals(terms.mw())
                && stored.paymentPrice().compareTo(terms.paymentPrice()) == 0;
    }
}

package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import java.util.List;

/**
 * Clears a Capacity Auction: finds the best outcome that the rules allow, and proves that none is better. If its
 * {@link Supervisor} stops the run, the result is the best outcome found so far.
 */
public final class Clearing {
    private Clearing() {}

    /**
     * Clears the auction. Throws a {@link Refusal} if the input has faults, or if the pairs that must clear exceed a
     * maximum (F.8.4.4(c)).
     */
    public static ClearingResult run(AuctionInput input, Supervisor supervisor) {
        return run(input, supervisor, Search.STEPS_BEFORE_TABLES);
    }

    /**
     * Clears the auction, with a chosen number of steps before the search uses subset tables. That number changes only
     * the speed. It lets tests reach the tables with auctions small enough to enumerate.
     */
    static ClearingResult run(AuctionInput input, Supervisor supervisor, int stepsBeforeTables) {
        Refusal.ifAny(input.faults());
        Book book = new Book(input);
        Case start = Case.start(book);
        Refusal.ifAny(protectedAboveMaximum(input, book, start));
        ClearingResult result =
                new Report(input, book, new Search(book, supervisor, stepsBeforeTables).run(start)).result();
        if (result.status() == ClearingResult.Status.OPTIMAL
                && !result.breaches().isEmpty()) {
            throw new IllegalStateException("The outcome failed its check: " + result.breaches());
        }
        return result;
    }

    /**
     * [A13] Finds each area whose maximum is exceeded by the pairs that must clear. Neither rule can give way, so the
     * run is refused.
     */
    private static List<Fault> protectedAboveMaximum(AuctionInput input, Book book, Case start) {
        Faults faults = new Faults();
        for (int area = 1; area < book.areas.count; area++) {
            NetConstraint constraint = book.areas.constraint(area);
            if (start.clearedIn[area] > book.areas.maximum[area]) {
                faults.add(
                        "F.8.4.4(c)",
                        "constraints[" + input.constraints().indexOf(constraint) + "].netMaximumMw",
                        "The pairs priced below the Offer Price Clearance Ratio of the clearing price must clear, but in "
                                + constraint.name() + " they come to " + new Megawatts(start.clearedIn[area])
                                + " MW, above its Net Maximum Quantity of " + constraint.netMaximum() + " MW");
            }
        }
        return faults.list();
    }
}

package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An award of New Capacity that a unit holds for one Capacity Year.
 *
 * @param wonWith the unit's Existing Capacity in the auction that made the award. If it is null, no part of the award
 *     is ever taken to have become Existing Capacity
 */
public record AwardedNew(Megawatts mw, @Nullable Existing wonWith) {
    /** A unit's Initial Capacity (Existing) and Gross De-Rated Capacity (Existing) in one qualification. */
    public record Existing(Megawatts initial, Megawatts deRated) {}

    /**
     * [A16] Returns the MW of each award that a later qualification does not count as Existing Capacity. The awards
     * must be in the order of G.3.1.4(c).
     *
     * <p>Only an award that was won with less Initial Capacity (Existing) can have become existing. Such awards are
     * stacked, each on its own auction's de-rated Existing Capacity or on the award before it, whichever is higher. The
     * part that lies below the later de-rated Existing Capacity has become existing.
     */
    public static List<Megawatts> notYetExisting(List<AwardedNew> awards, Existing later) {
        List<Megawatts> left = new ArrayList<>();
        Megawatts top = Megawatts.ZERO;
        for (AwardedNew award : awards) {
            Existing then = award.wonWith();
            if (then == null
                    || !later.initial().isAbove(then.initial())
                    || award.mw().isZero()) {
                left.add(award.mw());
            } else {
                top = Collections.max(List.of(top, then.deRated())).plus(award.mw());
                left.add(top.minus(later.deRated()).atLeastZero().min(award.mw()));
            }
        }
        return left;
    }

    /** [A7] Returns the total MW of these awards that a qualification with this Existing Capacity leaves undelivered. */
    public static Megawatts undelivered(List<AwardedNew> awards, Existing later) {
        return notYetExisting(awards, later).stream().reduce(Megawatts.ZERO, Megawatts::plus);
    }
}

package io.headroom.core.delivery;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;

/**
 * Calculates a unit's Commissioned Capacity (G.3.1.8): the MW, before de-rating, that the Code treats the unit as
 * having commissioned.
 */
final class CommissionedCapacity {
    private CommissionedCapacity() {}

    static Worked<Megawatts> whileNoneCounts(Proportion first) {
        return working()
                .because(
                        "No entry has Substantial Completion, or Minimum Completion at its Long Stop Date, so it is the Initial Capacity (Existing).")
                .gives(first.sum(BuiltUnit.Qualified::existing));
    }

    /**
     * [A16] Calculates Commissioned Capacity from the last entry that counts, with the Initial Capacity (Existing) and
     * (Total) of that entry's auction.
     */
    static Worked<Megawatts> of(Proportion last, EntryResult result) {
        Megawatts existing = last.sum(BuiltUnit.Qualified::existing);
        Megawatts awarded = last.throughThis();
        Rational own = result.proportion().value();
        Rational share = last.isCumulative()
                ? own
                : last.earlier()
                        .exact()
                        .plus(own.times(last.entry().mw().exact()))
                        .dividedBy(awarded.exact());
        Working working = working()
                .from(Working.of("Share delivered")
                        .under("G.3.1.4")
                        .from(result.proportion().cited())
                        .because(
                                "Of the %s MW awarded up to and in %s, the last entry that counts.",
                                awarded, last.entry().id())
                        .gives(share, EntryResult.percent(share)));
        if (!last.input().version().includes(CodeVersion.CMC_12_21_PROPOSED)) {
            Megawatts total = last.sum(BuiltUnit.Qualified::total);
            return working.because(
                            "With the Initial Capacity (Existing) as ICE and (Total) as ICT: ICE + share × (ICT − ICE) = %s MW + %s × (%s MW − %s MW).",
                            existing, share, total, existing)
                    .givesRounded(existing.exact()
                            .plus(share.times(total.minus(existing).exact())));
        }
        Worked<Rational> factor = curveFactor(last.units().stream()
                .filter(unit -> !unit.commissioned().isZero())
                .toList());
        working.assuming(Assumption.A3).from(factor);
        if (factor.value().equals(Rational.ZERO)) {
            return working.because("Nothing can be divided by a factor of zero.")
                    .boundedBy("Held at the Initial Capacity (Existing)")
                    .gives(existing);
        }
        return working.because(
                        "The Initial Capacity (Existing) + share × awarded MW ÷ the curve's factor = %s MW + %s × %s MW ÷ %s.",
                        existing, share, awarded, factor.value())
                .givesRounded(existing.exact().plus(share.times(awarded.exact()).dividedBy(factor.value())));
    }

    /**
     * Returns the units' curve factors, weighted by commissioned MW. The list is never empty, because an entry that
     * counts has some unit with commissioned MW.
     */
    private static Worked<Rational> curveFactor(List<UnitInAuction> units) {
        List<Worked<Rational>> factors = units.stream()
                .map(unit -> unit.curveFactorAt(unit.commissioned()))
                .toList();
        if (factors.size() == 1) {
            return factors.get(0);
        }
        Rational weighted = Rational.ZERO;
        Rational weights = Rational.ZERO;
        for (int i = 0; i < units.size(); i++) {
            weighted = weighted.plus(
                    factors.get(i).value().times(units.get(i).commissioned().exact()));
            weights = weights.plus(units.get(i).commissioned().exact());
        }
        return Working.of("The units' factors, weighted by commissioned MW")
                .from(factors)
                .because("%s ÷ %s MW.", weighted, weights)
                .givesFactor(weighted.dividedBy(weights));
    }

    private static Working working() {
        return Working.of("Commissioned Capacity").under("G.3.1.8").assuming(Assumption.A16);
    }
}

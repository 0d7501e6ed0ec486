package io.headroom.core.delivery;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Calculates the Proportion of Delivered Capacity of one register entry (G.3.1.4): the share of the awarded MW that has
 * been built, from 0 to 1. {@code earlier} is the MW of the entries before this entry.
 */
record Proportion(DeliveryInput input, DeliveryInput.Entry entry, Megawatts earlier, List<UnitInAuction> units) {
    static List<Proportion> inOrder(DeliveryInput input) {
        List<Proportion> all = new ArrayList<>();
        Megawatts earlier = Megawatts.ZERO;
        for (DeliveryInput.Entry entry : input.inOrder()) {
            all.add(new Proportion(input, entry, earlier, input.unitsIn(entry.auction())));
            earlier = earlier.plus(entry.mw());
        }
        return all;
    }

    EntryResult result() {
        List<Worked<Megawatts>> parts =
                units.stream().map(UnitInAuction::deRated).toList();
        Megawatts sum = parts.stream().map(Worked::value).reduce(Megawatts.ZERO, Megawatts::plus);
        Worked<Megawatts> deRated = Working.of("De-Rated Grid Code Commissioned Capacity")
                .from(parts)
                .because("By the pack of %s%s.", entry.auction(), parts.size() > 1 ? ", summed over the units" : "")
                .gives(sum);
        Worked<Rational> proportion = of(deRated);
        Completion level = Completion.at(proportion.value());
        Worked<Completion> completion = Working.of("Completion")
                .under("G.3.1.8")
                .from(proportion.cited())
                .because(
                        "Substantial Completion is 90%% or more, and Minimum Completion 50%% or more, before any rounding.")
                .gives(level, level.label());
        return new EntryResult(
                entry,
                deRated,
                proportion,
                completion,
                sum.minus(existing()).minus(earlier).atLeastZero().min(entry.mw()));
    }

    /** Returns the De-Rated Grid Code Commissioned Capacity at which the entry reaches a level of completion. */
    Rational needs(Completion level) {
        return level.threshold().times(denominator().exact()).plus(deducted().exact());
    }

    Megawatts throughThis() {
        return earlier.plus(entry.mw());
    }

    Megawatts sum(Function<BuiltUnit.Qualified, Megawatts> figure) {
        return units.stream().map(UnitInAuction::qualified).map(figure).reduce(Megawatts.ZERO, Megawatts::plus);
    }

    boolean isCumulative() {
        return input.isCumulative();
    }

    private Worked<Rational> of(Worked<Megawatts> deRated) {
        Working working =
                Working.of("Proportion of Delivered Capacity").under("G.3.1.4").from(deRated.cited());
        if (isCumulative()) {
            term(working, "Gross De-Rated Capacity (Existing)", existing());
            term(working, "Earlier entries, in the denominator", earlier);
            working.because(
                    "(%s MW de-rated − %s MW existing) ÷ %s MW awarded in this entry and those before it.",
                    deRated.value(), existing(), denominator());
        } else {
            term(working, "Awarded Existing Capacity", existing());
            term(working, "Earlier entries, filled first", earlier);
            working.assuming(Assumption.A16)
                    .because(
                            "(%s MW de-rated − %s MW awarded as existing − %s MW of earlier entries) ÷ %s MW awarded in this entry.",
                            deRated.value(), existing(), earlier, denominator());
        }
        Megawatts delivered = deRated.value().minus(deducted());
        if (delivered.isAbove(denominator())) {
            working.boundedBy("Held at 100%");
        }
        if (Megawatts.ZERO.isAbove(delivered)) {
            working.boundedBy("Held at zero");
        }
        Rational proportion = delivered
                .atLeastZero()
                .min(denominator())
                .exact()
                .dividedBy(denominator().exact());
        return working.gives(proportion, EntryResult.percent(proportion));
    }

    private Megawatts existing() {
        return isCumulative() ? sum(BuiltUnit.Qualified::grossExisting) : input.awardedExisting();
    }

    private Megawatts deducted() {
        return isCumulative() ? existing() : existing().plus(earlier);
    }

    private Megawatts denominator() {
        return isCumulative() ? throughThis() : entry.mw();
    }

    private static void term(Working working, String name, Megawatts mw) {
        if (!mw.isZero()) {
            working.from(Working.of(name).gives(mw));
        }
    }
}

package io.headroom.core.delivery;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Calculates the Proportion of Delivered Capacity of one register entry (G.3.1.4): the share of the awarded MW that has
 * been built, from 0 to 1.
 */
record Proportion(DeliveryInput input, DeliveryInput.Entry entry, EarlierEntries before, List<UnitInAuction> units) {
    static List<Proportion> inOrder(DeliveryInput input) {
        List<DeliveryInput.Entry> entries = input.inOrder();
        Map<String, AwardedNew.Existing> existing = input.auctions().stream()
                .collect(Collectors.toMap(DeliveryInput.Awarding::id, auction -> input.existingIn(auction.id())));
        return IntStream.range(0, entries.size())
                .mapToObj(n -> new Proportion(
                        input,
                        entries.get(n),
                        EarlierEntries.of(input, entries.subList(0, n), entries.get(n), existing),
                        input.unitsIn(entries.get(n).auction())))
                .toList();
    }

    /** Assesses the entries in order, since what one entry keeps depends on what the earlier entries keep. */
    static List<EntryResult> results(List<Proportion> inOrder) {
        Map<String, Megawatts> kept = new HashMap<>();
        List<EntryResult> results = new ArrayList<>();
        for (Proportion proportion : inOrder) {
            EntryResult result =
                    proportion.result(proportion.before().upTo(other -> requireNonNull(kept.get(other.id()))));
            kept.put(result.entry().id(), result.kept().value());
            results.add(result);
        }
        return results;
    }

    Worked<Megawatts> deRated() {
        List<Worked<Megawatts>> parts =
                units.stream().map(UnitInAuction::deRated).toList();
        Megawatts sum = parts.stream().map(Worked::value).reduce(Megawatts.ZERO, Megawatts::plus);
        return Working.of("De-Rated Grid Code Commissioned Capacity")
                .from(parts)
                .because("By the pack of %s%s.", entry.auction(), parts.size() > 1 ? ", summed over the units" : "")
                .gives(sum);
    }

    private EntryResult result(Megawatts taken) {
        Worked<Megawatts> deRated = deRated();
        Worked<Rational> proportion = of(deRated);
        Completion level = Completion.at(proportion.value());
        Worked<Completion> completion = Working.of("Completion")
                .under("G.3.1.8")
                .from(proportion.cited())
                .because(
                        "Substantial Completion is 90%% or more, and Minimum Completion 50%% or more, before any rounding.")
                .gives(level, level.label());
        Megawatts delivered = deRated.value().minus(existing());
        return new EntryResult(
                entry,
                deRated,
                proportion,
                completion,
                delivered
                        .minus(before.upTo(DeliveryInput.Entry::current))
                        .atLeastZero()
                        .min(entry.current()),
                Fate.kept(entry, proportion, delivered, taken));
    }

    Megawatts earlier() {
        return before.sum();
    }

    /** Returns the De-Rated Grid Code Commissioned Capacity at which the entry reaches a level of completion. */
    Rational needs(Completion level) {
        return level.threshold()
                .times(denominator(earlier()).exact())
                .plus(deducted(earlier()).exact());
    }

    Megawatts throughThis() {
        return earlier().plus(entry.mw());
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
            earlierTerm(working, "Earlier entries, in the denominator");
            working.because(
                    "(%s MW de-rated − %s MW existing) ÷ %s MW awarded in this entry and those before it.",
                    deRated.value(), existing(), denominator(earlier()));
        } else {
            term(working, "Awarded Existing Capacity", existing());
            earlierTerm(working, "Earlier entries, filled first");
            working.assuming(Assumption.A16)
                    .because(
                            "(%s MW de-rated − %s MW awarded as existing − %s MW of earlier entries) ÷ %s MW awarded in this entry.",
                            deRated.value(), existing(), earlier(), denominator(earlier()));
        }
        Megawatts delivered = deRated.value().minus(deducted(earlier()));
        if (delivered.isAbove(denominator(earlier()))) {
            working.boundedBy("Held at 100%");
        }
        if (Megawatts.ZERO.isAbove(delivered)) {
            working.boundedBy("Held at zero");
        }
        Rational proportion = share(deRated.value(), earlier());
        Rational asAwarded = share(deRated.value(), before.asAwarded());
        if (!asAwarded.equals(proportion)) {
            working.from(Working.of("For comparison: with every entry as first awarded")
                    .assuming(Assumption.A16)
                    .because("The earlier entries would then be %s MW, not %s MW.", before.asAwarded(), earlier())
                    .gives(asAwarded, EntryResult.percent(asAwarded)));
        }
        return working.gives(proportion, EntryResult.percent(proportion));
    }

    private Rational share(Megawatts deRated, Megawatts earlier) {
        Megawatts denominator = denominator(earlier);
        return deRated.minus(deducted(earlier))
                .atLeastZero()
                .min(denominator)
                .exact()
                .dividedBy(denominator.exact());
    }

    private Megawatts existing() {
        return isCumulative() ? sum(BuiltUnit.Qualified::grossExisting) : input.awardedExisting();
    }

    private Megawatts deducted(Megawatts earlier) {
        return isCumulative() ? existing() : existing().plus(earlier);
    }

    private Megawatts denominator(Megawatts earlier) {
        return isCumulative() ? earlier.plus(entry.mw()) : entry.mw();
    }

    private void earlierTerm(Working working, String name) {
        if (!before.entries().isEmpty()) {
            working.from(before.worked(name));
        }
    }

    private static void term(Working working, String name, Megawatts mw) {
        if (!mw.isZero()) {
            working.from(Working.of(name).gives(mw));
        }
    }
}

package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the outcome that the search found into a {@link ClearingResult}, with payments, reasons and working. */
record Report(AuctionInput input, Book book, Search.Found found) {
    ClearingResult result() {
        int[] cleared = found.cleared();
        PairReasons reasons = new PairReasons(book, cleared, found.status() == ClearingResult.Status.OPTIMAL);
        List<PairResult> pairs = IntStream.range(0, book.count)
                .mapToObj(pair -> pair(pair, reasons.of(pair)))
                .sorted(Comparator.comparing((PairResult pair) -> pair.offer().unit())
                        .thenComparingInt(PairResult::number))
                .toList();
        Set<Integer> needing = IntStream.range(0, book.count)
                .flatMap(pair -> reasons.needing(pair).stream())
                .boxed()
                .collect(Collectors.toSet());
        long[] sums = book.sums(cleared);
        List<AreaResult> areas = IntStream.range(1, book.areas.count)
                .mapToObj(area -> area(area, sums[area], needing.contains(area), pairs))
                .toList();

        return new ClearingResult(
                found.status(),
                found.gap(),
                book.clearingPrice.worked(),
                total(sums[0]),
                shortfall(areas, pairs),
                welfare(sums[0]),
                cost(pairs),
                pairs,
                areas,
                OutcomeCheck.breaches(input, pairs),
                warnings());
    }

    private PairResult pair(int pair, PairReasons.Given given) {
        Ranking.Ranked ranked = book.ranked.get(pair);
        return new PairResult(
                ranked.offer(),
                ranked.number(),
                Book.euro(ranked.price()),
                new Megawatts(found.cleared()[pair]),
                found.cleared()[pair] == 0 ? null : payment(ranked),
                given.reason(),
                given.area() == 0 ? null : book.areas.constraint(given.area()).name());
    }

    /**
     * [A15] Returns the price that a pair is paid: the greater of the clearing price and its own price, in the unit's
     * currency.
     */
    private BigDecimal payment(Ranking.Ranked ranked) {
        if (ranked.price() >= book.clearingPrice.cents()) {
            return ranked.pair().price().setScale(2, RoundingMode.UNNECESSARY);
        }
        return new Exchange(ranked.offer().currency(), input.gbpPerEur())
                .fromEuro(Book.euro(book.clearingPrice.cents()));
    }

    private AreaResult area(int area, long cleared, boolean needsDearPair, List<PairResult> pairs) {
        NetConstraint constraint = book.areas.constraint(area);
        long required = book.areas.required[area];
        boolean turnsAway = cleared == book.areas.maximum[area]
                || pairs.stream()
                        .anyMatch(pair -> pair.reason() == Reason.TOO_LARGE_FOR_AREA
                                && constraint.name().equals(pair.area()));
        boolean pulls = needsDearPair || (required > 0 && cleared <= required);
        return new AreaResult(
                constraint,
                new Megawatts(cleared),
                new Megawatts(Math.max(0, required - cleared)),
                turnsAway && !(needsDearPair && cleared >= required)
                        ? AreaResult.Binding.MAXIMUM
                        : pulls ? AreaResult.Binding.MINIMUM : AreaResult.Binding.NONE);
    }

    private Worked<Megawatts> total(long kilowatts) {
        Working working = Working.of("Capacity cleared")
                .under("F.8.4.4")
                .assuming(Assumption.A10)
                .assuming(Assumption.A15);
        if (IntStream.range(0, book.count).anyMatch(pair -> book.eligibility.barred[pair])) {
            working.assuming(Assumption.A12);
        }
        if (IntStream.of(book.eligibility.gate).anyMatch(gate -> gate != Book.NONE)) {
            working.assuming(Assumption.A12).assuming(Assumption.A14);
        }
        return working.because(
                        found.status() == ClearingResult.Status.OPTIMAL
                                ? "Of all outcomes that the rules allow, this has the least shortfall, then the greatest Net Social Welfare, and then wins the tie-break."
                                : "This is the best outcome that was found before the run stopped. It is not proven.")
                .gives(new Megawatts(kilowatts));
    }

    private static Worked<Megawatts> shortfall(List<AreaResult> areas, List<PairResult> pairs) {
        List<Worked<Megawatts>> parts = areas.stream()
                .filter(area -> !area.shortfall().isZero())
                .map(area -> Working.of(area.constraint().name())
                        .because(
                                "%s MW required − %s MW cleared. %s",
                                area.constraint().netRequired(), area.cleared(), ShortfallCause.of(area, areas, pairs))
                        .gives(area.shortfall()))
                .toList();
        return Working.of("Shortfall")
                .under("F.8.4.4(e)(i)")
                .assuming(Assumption.A13)
                .from(parts)
                .because(parts.isEmpty() ? "No area is short." : "The sum over the areas.")
                .gives(parts.stream().map(Worked::value).reduce(Megawatts.ZERO, Megawatts::plus));
    }

    private Worked<BigDecimal> welfare(long kilowatts) {
        Rational value = book.demand.score(0, kilowatts, 0).euro();
        Rational welfare = book.score(found.cleared()).euro();
        return Working.of("Net Social Welfare")
                .assuming(Assumption.A15)
                .because(
                        "€%s under the Demand Curve up to %s MW − €%s for the cleared pairs at their own prices. Each is shown to the cent, but only the difference is rounded.",
                        inCents(value), new Megawatts(kilowatts), inCents(value.minus(welfare)))
                .givesEuro(welfare.rounded(2));
    }

    private static String inCents(Rational euro) {
        return String.format(Locale.ROOT, "%,.2f", euro.rounded(2));
    }

    private Worked<BigDecimal> cost(List<PairResult> pairs) {
        return Working.of("Cost in the Capacity Year")
                .assuming(Assumption.A15)
                .from(book.clearingPrice.worked().cited())
                .because("Each cleared MW at the greater of the clearing price and its own price, in euro.")
                .givesEuro(Winnings.of(pairs, Book.euro(book.clearingPrice.cents()))
                        .euro());
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (book.clearingPrice.inGap()) {
            warnings.add(
                    new Warning(
                            "Auction Clearing Price",
                            "The Demand Curve passes between two offers, or beyond the last, so assumption A11 sets the price: it is that of the last pair scheduled in price order, whether or not that pair cleared."));
        }
        for (int area = 1; area < book.areas.count; area++) {
            int parent = book.areas.parent[area];
            if (book.areas.required[area] > Math.min(book.areas.maximum[area], book.areas.maximum[parent])) {
                int limiting = book.areas.maximum[area] <= book.areas.maximum[parent] ? area : parent;
                warnings.add(new Warning(
                        book.areas.constraint(area).name(),
                        "Its Net Required Quantity is above the Net Maximum Quantity of "
                                + book.areas.constraint(limiting).name() + ", so it must fall short."));
            }
        }
        return warnings;
    }
}

package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of clearing an auction: the price, the totals, and what happened to each pair and area. Money is in euro a
 * year.
 *
 * @param gap how much better the optimum could be; null only if the outcome is the proven optimum, tie-break included
 * @param pairs every pair, by unit and then by number
 * @param areas each Level 1 area by name, followed by its Level 2 areas
 * @param breaches what {@link OutcomeCheck} found; always empty for a proven outcome
 */
public record ClearingResult(
        Status status,
        @Nullable Gap gap,
        Worked<BigDecimal> clearingPrice,
        Worked<Megawatts> cleared,
        Worked<Megawatts> shortfall,
        Worked<BigDecimal> welfare,
        Worked<BigDecimal> cost,
        List<PairResult> pairs,
        List<AreaResult> areas,
        List<Fault> breaches,
        List<Warning> warnings) {
    public enum Status {
        OPTIMAL,
        TIME_LIMIT,
        CANCELLED
    }

    public ClearingResult {
        pairs = List.copyOf(pairs);
        areas = List.copyOf(areas);
        breaches = List.copyOf(breaches);
        warnings = List.copyOf(warnings);
    }

    public List<Step> working() {
        return Stream.of(clearingPrice, cleared, shortfall, welfare, cost)
                .map(Worked::step)
                .toList();
    }

    public Winnings winningsOf(String unit) {
        return Winnings.of(
                pairs.stream().filter(pair -> pair.offer().unit().equals(unit)).toList(), clearingPrice.value());
    }
}

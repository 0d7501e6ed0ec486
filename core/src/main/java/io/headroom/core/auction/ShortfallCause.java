package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says why an area is short: how much was offered there, and what kept the rest of that from clearing [A13]. */
public final class ShortfallCause {
    private ShortfallCause() {}

    /** Returns the cause in sentences that give MW, and no unit or price. The pairs are those of {@link ClearingResult#pairs}. */
    public static String of(AreaResult area, List<AreaResult> areas, List<PairResult> pairs) {
        String name = area.constraint().name();
        Set<String> inside = areas.stream()
                .map(AreaResult::constraint)
                .filter(other -> other.name().equals(name) || name.equals(other.within()))
                .map(NetConstraint::name)
                .collect(Collectors.toSet());

        Megawatts offered = Megawatts.ZERO;
        Map<String, Megawatts> left = new TreeMap<>();
        Map<String, PairResult> firstLeft = new HashMap<>();
        for (PairResult pair : pairs) {
            if (inside.contains(pair.offer().area())) {
                offered = offered.plus(pair.pair().mw());
                Megawatts rest = pair.pair().mw().minus(pair.cleared());
                if (!rest.isZero()) {
                    PairResult first = firstLeft.computeIfAbsent(pair.offer().unit(), unit -> pair);
                    // A pair that waits for a cheaper one is held back by whatever holds that one back.
                    left.merge(
                            cause(pair.reason() == Reason.WAITING_FOR_CHEAPER_PAIR ? first : pair),
                            rest,
                            Megawatts::plus);
                }
            }
        }

        Megawatts required = area.constraint().netRequired();
        return (required.isAbove(offered)
                        ? "Only " + offered + " MW was offered there, which is " + required.minus(offered)
                                + " MW too little."
                        : "Enough was offered there: " + offered + " MW.")
                + left.entrySet().stream()
                        .map(part -> " Of that, " + part.getValue() + " MW " + part.getKey() + ".")
                        .collect(Collectors.joining());
    }

    private static String cause(PairResult pair) {
        return switch (pair.reason()) {
            case BARRED ->
                "was barred, because a multi-year pair was above the clearing price and its unit had no exemption (assumption A12)";
            case TURNED_AWAY -> "could not clear, because " + pair.area() + " reached its Net Maximum Quantity";
            case TOO_LARGE_FOR_AREA ->
                "could not clear, because an inflexible pair would have taken " + pair.area()
                        + " over its Net Maximum Quantity";
            case WAITING_FOR_ONE_YEAR_PAIRS ->
                "was exempt, and waited for one-year pairs that did not clear (assumption A14)";
            case NOT_PROVEN -> "had not been placed when the run stopped";
            // The shortfall is the least possible, so only a maximum can have kept any other pair out.
            default -> "could have cleared only in place of other capacity, because of a Net Maximum Quantity";
        };
    }
}

package io.headroom.core.delivery;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An assessment of how much of its Awarded New Capacity a Capacity Market Unit has delivered for one Capacity Year
 * (section G.3.1).
 *
 * @param entries the result for each register entry, in the order of G.3.1.4(c)
 */
public record Delivery(List<EntryResult> entries, Worked<Megawatts> commissionedCapacity, List<Warning> warnings) {
    public Delivery {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    /** Assesses delivery. Throws a {@link Refusal} with every fault, if the input has any. */
    public static Delivery assess(DeliveryInput input) {
        Refusal.ifAny(input.faults());
        List<Proportion> proportions = Proportion.inOrder(input);
        List<EntryResult> results = Proportion.results(proportions);
        Worked<Megawatts> commissioned = IntStream.range(0, results.size())
                .filter(i -> results.get(i).counts())
                .boxed()
                .max(Integer::compare)
                .map(last -> CommissionedCapacity.of(proportions.get(last), results.get(last)))
                .orElseGet(() -> CommissionedCapacity.whileNoneCounts(proportions.get(0)));
        return new Delivery(
                results,
                commissioned,
                Stream.concat(
                                results.stream().flatMap(result -> roundsUp(result).stream()),
                                warnings(input, proportions, commissioned.value()).stream())
                        .toList());
    }

    private static Optional<Warning> roundsUp(EntryResult result) {
        Completion seeming = Completion.at(Rational.of(result.reportedProportion()));
        return seeming == result.completion().value()
                ? Optional.empty()
                : Optional.of(new Warning(
                        result.entry().id(),
                        "Its proportion rounds to " + seeming.percent() + "%, but is "
                                + result.proportion().value() + ", so it lacks " + seeming.label() + "."));
    }

    private static List<Warning> warnings(DeliveryInput input, List<Proportion> proportions, Megawatts capacity) {
        List<Warning> warnings = new ArrayList<>();
        Megawatts built =
                input.units().stream().map(unit -> unit.commissioned().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
        if (capacity.isAbove(built)) {
            warnings.add(new Warning(
                    "Commissioned Capacity",
                    "G.3.1.8 gives " + capacity + " MW, which is more than the " + built
                            + " MW that are commissioned."));
        }

        for (Proportion proportion : proportions) {
            if (proportion.units().size() < input.units().size()) {
                warnings.add(new Warning(
                        proportion.entry().id(),
                        "Units that did not qualify in " + proportion.entry().auction()
                                + " do not count toward it (assumption A16)."));
            }
        }
        return warnings;
    }
}

package io.headroom.core.working;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One line of working.
 *
 * @param result the figure as a person reads it, with its unit
 * @param reasoning how the result follows from the inputs
 * @param bound which MIN or MAX decided the result, if any did
 * @param assumptions those that this step makes itself
 */
public record Step(
        String name,
        String result,
        @Nullable String clause,
        @Nullable String reasoning,
        @Nullable String bound,
        List<Assumption> assumptions,
        List<Step> inputs) {
    public Step {
        assumptions = List.copyOf(assumptions);
        inputs = List.copyOf(inputs);
    }

    public Step named(String other) {
        return new Step(other, result, clause, reasoning, bound, assumptions, inputs);
    }

    /** Every assumption that the result rests on, its inputs' included. */
    public List<Assumption> restsOn() {
        Set<Assumption> all = EnumSet.noneOf(Assumption.class);
        all.addAll(assumptions);
        inputs.forEach(input -> all.addAll(input.restsOn()));
        return List.copyOf(all);
    }
}

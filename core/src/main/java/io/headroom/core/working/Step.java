package io.headroom.core.working;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step in the working that shows how a figure was calculated. Its inputs are steps too, so the working forms a
 * tree.
 *
 * @param result the figure as a person reads it, with its unit
 * @param reasoning how the result follows from the inputs
 * @param bound which MIN or MAX decided the result, if any did
 * @param assumptions the assumptions that this step makes itself, without those of its inputs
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

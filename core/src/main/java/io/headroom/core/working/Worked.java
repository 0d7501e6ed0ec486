package io.headroom.core.working;

import java.util.List;

/** A calculated value together with its working: the steps that show how it was calculated. */
public record Worked<T>(T value, Step step) {
    /**
     * Returns the same value without its reasoning and inputs, for use as an input whose working is shown elsewhere. It
     * keeps its assumptions.
     */
    public Worked<T> cited() {
        return new Worked<>(
                value, new Step(step.name(), step.result(), step.clause(), null, null, step.restsOn(), List.of()));
    }
}

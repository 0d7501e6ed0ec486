package io.headroom.core.working;

import java.util.List;

/** A value and the working that produced it. */
public record Worked<T>(T value, Step step) {
    /** The same value, as an input whose working is shown elsewhere. It keeps its assumptions. */
    public Worked<T> cited() {
        return new Worked<>(
                value, new Step(step.name(), step.result(), step.clause(), null, null, step.restsOn(), List.of()));
    }
}

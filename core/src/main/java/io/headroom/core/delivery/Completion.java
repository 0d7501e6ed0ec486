package io.headroom.core.delivery;

import io.headroom.core.quantity.Rational;
import java.util.stream.Stream;

/**
 * The level of completion that a register entry has reached (G.3.1.8): Minimum from 50% delivered, and Substantial from
 * 90%. It is judged on the unrounded Proportion of Delivered Capacity.
 */
public enum Completion {
    NONE("Below Minimum Completion", 0),
    MINIMUM("Minimum Completion", 50),
    SUBSTANTIAL("Substantial Completion", 90);

    private final String label;
    private final int percent;

    Completion(String label, int percent) {
        this.label = label;
        this.percent = percent;
    }

    /** Returns the level that an unrounded proportion reaches. */
    public static Completion at(Rational proportion) {
        return Stream.of(SUBSTANTIAL, MINIMUM)
                .filter(level -> !level.threshold().isAbove(proportion))
                .findFirst()
                .orElse(NONE);
    }

    public String label() {
        return label;
    }

    public int percent() {
        return percent;
    }

    Rational threshold() {
        return Rational.of(percent).dividedBy(Rational.of(100));
    }
}

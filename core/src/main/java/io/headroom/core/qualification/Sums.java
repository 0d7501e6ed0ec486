package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;

/** Adds up exact MW figures and rounds the total to a whole kW, with working. */
final class Sums {
    private Sums() {}

    /** [A1] Parts are summed exactly, and the sum is rounded once. */
    static Worked<Megawatts> rounded(Working working, List<Worked<Rational>> parts) {
        Rational sum = parts.stream().map(Worked::value).reduce(Rational.ZERO, Rational::plus);
        return working.from(parts)
                .because(
                        parts.size() == 1
                                ? "%s MW, to the nearest kW."
                                : "The parts sum to %s MW, taken to the nearest kW.",
                        sum)
                .givesRounded(sum);
    }
}

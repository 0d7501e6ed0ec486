package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The calculated figures for one area, each with its working: the capacity required, qualified and already awarded
 * (F.4.1.1), and the net limits for the auction (F.8.2.1(b)). The maxima are null before CMC_08_22.
 */
public record Quantities(
        Constraint constraint,
        Worked<Megawatts> required,
        @Nullable Worked<Megawatts> maximum,
        Worked<Megawatts> qualifiedTotal,
        Worked<Megawatts> totalShortfall,
        Worked<Megawatts> qualifiedExisting,
        Worked<Megawatts> existingShortfall,
        Worked<Megawatts> awarded,
        Worked<Megawatts> netRequired,
        @Nullable Worked<Megawatts> netMaximum,
        List<Warning> warnings) {
    public Quantities {
        warnings = List.copyOf(warnings);
    }

    public Megawatts qualifiedNew() {
        return qualifiedTotal.value().minus(qualifiedExisting.value());
    }

    public List<Step> working() {
        return Stream.of(
                        required,
                        maximum,
                        qualifiedTotal,
                        totalShortfall,
                        qualifiedExisting,
                        existingShortfall,
                        awarded,
                        netRequired,
                        netMaximum)
                .filter(Objects::nonNull)
                .map(Worked::step)
                .toList();
    }
}

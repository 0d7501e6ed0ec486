package io.headroom.persistence.registration.unit;

import jakarta.persistence.Embeddable;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plant's Technology Class, and whether it uses combustion or has variable output. An Aggregated Generator Unit and a
 * Demand Site have no Technology Class.
 */
@Embeddable
public record Technology(@Nullable String technologyClass, boolean combustion, boolean variable) {
    public static final Technology NONE = new Technology(null, false, false);

    public String describe() {
        return Stream.of(technologyClass, combustion ? "combustion" : null, variable ? "variable" : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}

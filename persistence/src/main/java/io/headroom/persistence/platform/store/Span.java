package io.headroom.persistence.platform.store;

import java.time.Instant;
import java.util.Optional;

/** The first and the last time of receipt in an auction. */
public record Span(Instant first, Instant last) {
    /** From a query's min and max, which are null where there are no rows. */
    public static Optional<Span> of(Object[] row) {
        return row[0] == null ? Optional.empty() : Optional.of(new Span((Instant) row[0], (Instant) row[1]));
    }
}

package io.headroom.persistence.platform.store;

import java.time.Instant;
import java.util.Optional;

/** The times at which an auction received its first and its last submission, either of applications or of offers. */
public record Span(Instant first, Instant last) {
    /**
     * Reads a row that holds a query's min and max. Returns empty if they are null, because the query matched no rows.
     */
    public static Optional<Span> of(Object[] row) {
        return row[0] == null ? Optional.empty() : Optional.of(new Span((Instant) row[0], (Instant) row[1]));
    }
}

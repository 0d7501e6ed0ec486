package io.headroom.web.platform.error;

import static java.util.Objects.requireNonNullElse;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.hibernate.exception.JDBCConnectionException;

/** The failures of the database after which the same request may succeed. */
enum DatabaseFault {
    /** The transaction was rolled back: it waited too long for a lock, met a deadlock, or ran out of time. */
    TIME_OUT,
    /** The connection was lost, the server is starting or stopping, or no connection is free. */
    OUTAGE;

    private static final int DEEPEST = 20;

    boolean caused(Throwable failure) {
        return causes(failure, 0).anyMatch(this::is);
    }

    private boolean is(Throwable cause) {
        String state = cause instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "none") : "";
        return switch (this) {
            // A transaction that Narayana has ended for its age is rolled back with no cause.
            case TIME_OUT ->
                state.matches("55P03|40P01|40001|57014")
                        || (cause instanceof RollbackException
                                && cause.getCause() == null
                                && cause.getSuppressed().length == 0);
            case OUTAGE -> cause instanceof JDBCConnectionException || state.matches("none|08.*|57P.*|53300");
        };
    }

    private static Stream<Throwable> causes(Throwable failure, int depth) {
        return depth > DEEPEST
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(failure),
                        Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                                .flatMap(cause -> causes(cause, depth + 1)));
    }
}

package io.headroom.web.platform.time;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;

/**
 * The clock from which the whole application gets the current time. Tests replace it with a clock that they control.
 */
@ApplicationScoped
public class MarketClock {
    private static final ThreadLocal<Instant> PRETENDED = new ThreadLocal<>();

    /** Returns the current time, truncated to the microsecond as PostgreSQL stores it. */
    public Instant now() {
        return requireNonNullElse(PRETENDED.get(), read().truncatedTo(ChronoUnit.MICROS));
    }

    protected Instant read() {
        return Instant.now();
    }

    public LocalDate today() {
        return IrishTime.day(now());
    }

    /** Runs work with the clock stopped at the present time, on this thread only. */
    public <T> T held(Supplier<T> work) {
        return pretending(now(), work);
    }

    /**
     * Runs work as if at another time, on this thread only. The demo uses this to create its history, and no route can
     * reach it.
     */
    public void at(Instant time, Runnable work) {
        pretending(time, () -> {
            work.run();
            return time;
        });
    }

    private static <T> T pretending(Instant time, Supplier<T> work) {
        Instant outer = PRETENDED.get();
        PRETENDED.set(time);
        try {
            return work.get();
        } finally {
            PRETENDED.set(outer);
        }
    }
}

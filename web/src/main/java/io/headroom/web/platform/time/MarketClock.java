package io.headroom.web.platform.time;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The only source of the time. */
@ApplicationScoped
public class MarketClock {
    private static final ThreadLocal<Instant> PRETENDED = new ThreadLocal<>();

    /** To the microsecond, as PostgreSQL keeps it. */
    public Instant now() {
        return requireNonNullElse(PRETENDED.get(), read().truncatedTo(ChronoUnit.MICROS));
    }

    protected Instant read() {
        return Instant.now();
    }

    public LocalDate today() {
        return IrishTime.day(now());
    }

    /** Runs work at another time, on this thread alone. It gives the demo its past; no route can reach it. */
    public void at(Instant time, Runnable work) {
        Instant outer = PRETENDED.get();
        PRETENDED.set(time);
        try {
            work.run();
        } finally {
            PRETENDED.set(outer);
        }
    }
}

package io.headroom.web.testing;

import io.headroom.web.platform.time.MarketClock;
import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;

/** Stands still until a test moves it. */
@Mock
@ApplicationScoped
public class FrozenClock extends MarketClock {
    public static final Instant START = Instant.parse("2027-01-11T10:00:00Z");

    private volatile Instant now = START;

    public void set(Instant time) {
        now = time;
    }

    @Override
    protected Instant read() {
        return now;
    }
}

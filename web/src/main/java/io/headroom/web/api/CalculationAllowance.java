package io.headroom.web.api;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.headroom.web.platform.access.RateLimits;
import io.headroom.web.platform.error.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Limits how much of the server the public calculation API can use, so that it cannot slow down the market. Each IP
 * address has an allowance a minute, and only two calculations run at once. Each instance of Headroom keeps its own
 * count.
 */
@ApplicationScoped
class CalculationAllowance {
    /** The allowance of each address. A request uses one, and one more for each fifth of a second that it runs. */
    private static final int A_MINUTE = 300;

    private static final long NANOS_EACH = Duration.ofMillis(200).toNanos();

    private static final int AT_ONCE = 2;
    private static final int MOST_WAITING = 20;
    private static final int SECONDS_WAITED = 15;

    private final Semaphore running = new Semaphore(AT_ONCE, true);
    private final RateLimits buckets = new RateLimits(A_MINUTE);

    <T> T within(String address, Supplier<T> work) {
        Bucket bucket = buckets.of(address);
        ConsumptionProbe probe = bucket.tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw later(
                    429,
                    "This address has used its " + A_MINUTE + " calculations a minute",
                    Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1);
        }
        awaitTurn();
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            running.release();
            long spent = (System.nanoTime() - start) / NANOS_EACH;
            if (spent > 0) {
                bucket.consumeIgnoringRateLimits(spent);
            }
        }
    }

    private void awaitTurn() {
        try {
            if (running.getQueueLength() < MOST_WAITING && running.tryAcquire(SECONDS_WAITED, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw later(503, "Too many calculations are waiting", SECONDS_WAITED);
    }

    private static WebApplicationException later(int status, String why, long seconds) {
        return new WebApplicationException(Problem.of(status, why + ". Try again later, or use the calc command")
                .header("Retry-After", seconds)
                .build());
    }
}

package io.headroom.core.auction;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Receives progress reports from a run, many times a second, and can stop the run. */
@FunctionalInterface
public interface Supervisor {
    Supervisor NONE = progress -> Order.CONTINUE;

    enum Order {
        CONTINUE,
        CANCEL,
        TIME_IS_UP
    }

    /**
     * How far a run has got.
     *
     * @param steps the cases examined so far
     * @param gap how much better than its best outcome the optimum could still be
     */
    record Progress(long steps, Gap gap) {}

    Order report(Progress progress);

    /**
     * Returns this supervisor with a time limit that starts now. The core module has no clock, so the caller supplies
     * one.
     */
    default Supervisor limitedTo(Duration limit, LongSupplier nanoTime) {
        long start = nanoTime.getAsLong();
        return progress -> {
            Order order = report(progress);
            return order == Order.CONTINUE && nanoTime.getAsLong() - start >= limit.toNanos()
                    ? Order.TIME_IS_UP
                    : order;
        };
    }
}

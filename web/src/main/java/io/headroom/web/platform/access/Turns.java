package io.headroom.web.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets one caller have only a few writes under way at once. The rest wait here, where they hold no database connection, so one
 * company's slow upload and its retries cannot use up the pool. Each instance keeps its own count.
 */
@ApplicationScoped
class Turns {
    private static final int AT_ONCE = 4;

    /** Each waiting request holds one of the server's 200 threads. */
    private static final int MOST_WAITING = 40;

    private static final int SECONDS_TO_WAIT = 10;

    private final Map<Object, Semaphore> byCaller = new ConcurrentHashMap<>();

    Object take(Object caller, Callable<Object> write) throws Exception {
        return take(caller, AT_ONCE, write);
    }

    /** A large upload keeps a whole core busy, so a caller's uploads also go one at a time. */
    Object takeForUpload(Object caller, Callable<Object> upload) throws Exception {
        return take(List.of(caller, "uploads"), 1, () -> take(caller, upload));
    }

    private Object take(Object caller, int atOnce, Callable<Object> write) throws Exception {
        Semaphore turns = byCaller.computeIfAbsent(caller, any -> new Semaphore(atOnce, true));
        if (turns.getQueueLength() >= MOST_WAITING || !turns.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS)) {
            throw new TryAgainLater(TryAgainLater.Why.BUSY);
        }

        try {
            return write.call();
        } finally {
            turns.release();
        }
    }
}

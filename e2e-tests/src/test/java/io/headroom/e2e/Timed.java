package io.headroom.e2e;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One request of a benchmark, and how long it took. */
record Timed(String page, long millis) {
    static List<Timed> together(int count, BiConsumer<Integer, Collection<Timed>> user) {
        Collection<Timed> times = new ConcurrentLinkedQueue<>();
        IntStream.range(0, count)
                .mapToObj(
                        i -> CompletableFuture.runAsync(() -> user.accept(i, times), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return List.copyOf(times);
    }

    static Timed time(String page, Runnable request) {
        long start = System.nanoTime();
        request.run();
        return new Timed(page, Duration.ofNanos(System.nanoTime() - start).toMillis());
    }

    static String describe(List<Timed> times) {
        List<Long> sorted = times.stream().map(Timed::millis).sorted().toList();
        return sorted.isEmpty()
                ? "none"
                : "%d, with a median of %d ms, 95%% within %d ms, and the slowest %d ms"
                        .formatted(
                                sorted.size(),
                                sorted.get(sorted.size() / 2),
                                sorted.get((sorted.size() * 95 + 99) / 100 - 1),
                                sorted.get(sorted.size() - 1));
    }

    static void pause(int millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}

package io.headroom.web.platform.access;

import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Limits each caller to a set number of requests a minute. Each instance of Headroom keeps its own count. */
public final class RateLimits {
    private static final int MOST_CALLERS = 10_000;

    private final int aMinute;
    private final Map<String, Bucket> buckets = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Bucket> eldest) {
            return size() > MOST_CALLERS;
        }
    });

    public RateLimits(int aMinute) {
        this.aMinute = aMinute;
    }

    public Bucket of(String caller) {
        return buckets.computeIfAbsent(
                caller,
                any -> Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(limit -> limit.capacity(aMinute).refillGreedy(aMinute, Duration.ofMinutes(1)))
                        .build());
    }
}

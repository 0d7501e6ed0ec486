package io.headroom.e2e;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code headroom bench faults}. */
@Tag("faults")
class FaultsBenchmark {
    private static final List<String> VICTIMS = List.of("headroom", "postgres/postmaster", "launcher");

    @Test
    void nothingWithAReceiptIsLostOrDoubled() {
        Demo demo = Demo.fresh().start();
        Traffic traffic = new Traffic(demo);
        Random random = new Random(9);
        Map<String, List<Long>> recoveries = new TreeMap<>();
        int kills = Integer.getInteger("kills", 21);
        for (int kill = 0; kill < kills; kill++) {
            traffic.awaitMore(10 + random.nextInt(30));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(250)));
            String victim = VICTIMS.get(kill % VICTIMS.size());
            long start = System.nanoTime();
            if (victim.equals("launcher")) {
                demo.kill();
                demo.start();
            } else {
                // Every other time, PostgreSQL's sessions outlive it.
                demo.service(victim).stream()
                        .limit(kill % 2 == 0 ? 1 : Long.MAX_VALUE)
                        .forEach(ProcessHandle::destroyForcibly);
            }
            traffic.awaitMore(8);
            recoveries
                    .computeIfAbsent(victim, any -> new ArrayList<>())
                    .add(Duration.ofNanos(System.nanoTime() - start).toSeconds());
        }
        int receipts = traffic.endAndCheck();
        System.out.printf(
                "%d kills, and %d receipts, each with one whole record.%nAnswers that were no receipt, by status (0 is none): %s%n",
                kills, receipts, traffic.setbacks);
        recoveries.forEach((victim, seconds) ->
                System.out.printf("Seconds from killing %s to new receipts: %s%n", victim, seconds));
        demo.stop();
    }
}

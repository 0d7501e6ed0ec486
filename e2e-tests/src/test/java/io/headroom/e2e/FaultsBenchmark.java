package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code headroom bench faults}: two instances behind one address, and each of their services killed in turn. */
@Tag("faults")
class FaultsBenchmark {
    /** Longer than the 30 s after which a silent database counts as down. */
    private static final Duration FROZEN = Duration.ofSeconds(35);

    private static final List<String> ROUND = List.of(
            "the first instance",
            "the second instance",
            "PostgreSQL",
            "both instances",
            "PostgreSQL and its sessions",
            "Keycloak and the first instance",
            "the second launcher",
            "the first instance",
            "PostgreSQL",
            "a frozen PostgreSQL");

    private final Demo first = Demo.fresh();
    private Demo second;

    @Test
    void nothingWithAReceiptIsLostOrDoubled() throws IOException {
        SetUpKeycloak.copyInto(first.data);
        second = first.start().secondInstance().start();
        Random random = new Random(9);
        Map<String, LongSummaryStatistics> recoveries = new TreeMap<>();
        int kills = Integer.getInteger("kills", 20);
        try (Balancer both = new Balancer(List.of(first.port, second.port))) {
            Traffic traffic = new Traffic(first, both.address());
            for (int kill = 0; kill < kills; kill++) {
                Demo.await(
                        "both instances and Keycloak answer",
                        () -> Stream.of(first, second).allMatch(Demo::isHealthy));
                traffic.awaitMore(5 + random.nextInt(15));
                Timed.pause(random.nextInt(250));
                String victim = ROUND.get(kill % ROUND.size());
                long start = System.nanoTime();
                strike(victim);
                traffic.awaitMore(8);
                recoveries
                        .computeIfAbsent(victim, any -> new LongSummaryStatistics())
                        .accept(Duration.ofNanos(System.nanoTime() - start).toSeconds());
            }
            int receipts = traffic.endAndCheck();
            System.out.printf(
                    "%d faults, and %d receipts, each with one whole record.%nAnswers that were no receipt, by status (0 is none): %s%n",
                    kills, receipts, traffic.setbacks);
        }
        recoveries.forEach((victim, seconds) -> System.out.printf(
                "%3d times, %s: new receipts after %d to %d s%n",
                seconds.getCount(), victim, seconds.getMin(), seconds.getMax()));
        second.stop();
        first.stop();
    }

    private void strike(String victim) {
        List<ProcessHandle> postgres = first.service("postgres/postmaster");
        switch (victim) {
            case "the first instance" -> kill(first.service("headroom"));
            case "the second instance" -> kill(second.service("headroom"));
            case "both instances" -> Stream.of(first, second).forEach(demo -> kill(demo.service("headroom")));
            case "Keycloak and the first instance" ->
                Stream.of("keycloak", "headroom").forEach(name -> kill(first.service(name)));
            case "PostgreSQL" -> kill(postgres.subList(0, 1));
            case "PostgreSQL and its sessions" -> kill(postgres);
            case "the second launcher" -> {
                second.kill();
                second.launch();
            }
            default -> {
                signal("STOP", postgres);
                Timed.pause((int) FROZEN.toMillis());
                signal("CONT", postgres);
            }
        }
    }

    private static void kill(List<ProcessHandle> processes) {
        assertThat(processes).isNotEmpty().allSatisfy(ProcessHandle::destroyForcibly);
    }

    private static void signal(String name, List<ProcessHandle> processes) {
        Demo.run(
                "sh",
                "-c",
                "kill -" + name
                        + processes.stream().map(process -> " " + process.pid()).collect(Collectors.joining()));
    }
}

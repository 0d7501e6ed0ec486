package io.headroom.core.auction;

import io.headroom.core.quantity.Decimals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code ./headroom bench auction [SEEDS [PEER_SEEDS]]}. It exits 1 if the engine lacks a proof, or a peer beats it. */
public final class AuctionBenchmark {
    private static final Duration LIMIT = Duration.ofSeconds(20);
    private static final int WARM_UP_SEEDS = 300;

    private record Timed(AuctionInput input, ClearingResult result, double millis) {}

    private static boolean failed;

    private AuctionBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length > 2 || !Stream.of(arguments).allMatch(number -> number.matches("\\d{1,4}"))) {
            System.err.println("Usage: headroom bench auction [SEEDS [PEER_SEEDS]]");
            System.exit(2);
        }
        int seeds = arguments.length > 0 ? Math.max(1, Integer.parseInt(arguments[0])) : 41;
        int peerSeeds = Math.min(seeds, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3);
        for (Shape shape : Shape.values()) {
            IntStream.range(0, WARM_UP_SEEDS).forEach(seed -> time(shape.auction(200, -1 - seed)));
        }
        System.out.printf(
                "Heap limit %d MB. %d auctions a row, and the peers on the first %d.%n%n",
                Runtime.getRuntime().maxMemory() >> 20, seeds, peerSeeds);
        System.out.println(
                "| Units | Shape | Median (ms) | Worst (ms) | Peer median (ms) | Peer unfinished | Times faster | Welfare above the peer's (€) |");
        System.out.println("|--:|---|--:|--:|--:|--:|--:|--:|");
        for (int units : List.of(200, 2_000)) {
            for (Shape shape : Shape.values()) {
                List<Timed> runs = IntStream.range(0, seeds)
                        .mapToObj(seed -> time(shape.auction(units, seed)))
                        .toList();
                System.out.printf(
                        Locale.ROOT,
                        "| %,d | %s | %,.1f | %,.1f | %s |%n",
                        units,
                        shape.label,
                        median(runs.stream().map(Timed::millis)),
                        runs.stream().mapToDouble(Timed::millis).max().orElseThrow(),
                        peerSeeds == 0 ? "| | |" : against(runs.subList(0, peerSeeds)));
            }
        }
        System.exit(failed ? 1 : 0);
    }

    /** All of a run: the input's check, the search, the tie-break, the reasons and the outcome's check. */
    private static Timed time(AuctionInput input) {
        long start = System.nanoTime();
        ClearingResult result = Clearing.run(input, Supervisor.NONE.limitedTo(LIMIT, System::nanoTime));
        Timed timed = new Timed(input, result, (System.nanoTime() - start) / 1e6);
        if (result.gap() != null) {
            fail(input, "has no proof: " + result.gap());
        }
        return timed;
    }

    private static String against(List<Timed> runs) {
        List<Double> times = new ArrayList<>();
        List<BigDecimal> leads = new ArrayList<>();
        int unfinished = 0;
        for (Timed run : runs) {
            // The second solver gets only the time in which it could still be the faster.
            Peer.Answer first =
                    Peer.solve("HIGHS", run.input, run.result.clearingPrice().value(), LIMIT);
            Peer.Answer second = Peer.solve(
                    "SCIP", run.input, run.result.clearingPrice().value(), first.finished() ? first.took() : LIMIT);
            List<Peer.Answer> finished =
                    Stream.of(first, second).filter(Peer.Answer::finished).toList();
            times.add(finished.stream()
                            .map(Peer.Answer::took)
                            .min(Comparator.naturalOrder())
                            .orElse(LIMIT)
                            .toNanos()
                    / 1e6);
            unfinished += finished.isEmpty() ? 1 : 0;
            lead(run, List.of(first, second)).ifPresent(leads::add);
        }
        double peer = median(times.stream());
        return String.format(
                Locale.ROOT,
                "%,.0f | %d of %d | %,.0f | %s",
                peer,
                unfinished,
                runs.size(),
                peer / median(runs.stream().map(Timed::millis)),
                leads.isEmpty()
                        ? "no outcome"
                        : Decimals.show(Collections.min(leads), 2) + " to " + Decimals.show(Collections.max(leads), 2));
    }

    /** Over the better of the peers' outcomes that obey the rules, both scored exactly. */
    private static Optional<BigDecimal> lead(Timed run, List<Peer.Answer> answers) {
        Judge.Verdict ours = Judge.of(run.input, Judge.cleared(run.result));
        Optional<Judge.Verdict> theirs = answers.stream()
                .map(Peer.Answer::cleared)
                .filter(cleared -> cleared != null
                        && OutcomeCheck.breaches(run.input, cleared).stream()
                                .allMatch(breach -> breach.clause().equals("F.8.4.4(e)(i)")))
                .map(cleared -> Judge.of(run.input, cleared))
                .max(Comparator.naturalOrder());
        theirs.filter(verdict -> verdict.compareTo(ours) > 0)
                .ifPresent(verdict -> fail(run.input, "was beaten: " + verdict + " against " + ours));
        return theirs.filter(verdict -> verdict.shortfall() == ours.shortfall())
                .map(verdict -> ours.welfare().minus(verdict.welfare()).rounded(2));
    }

    private static void fail(AuctionInput input, String how) {
        failed = true;
        System.err.println(
                "With " + input.offers().size() + " units and seed " + input.lotSeed() + ", the engine " + how);
    }

    private static double median(Stream<Double> values) {
        List<Double> sorted = values.sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}

package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Branch and bound for the least shortfall and the greatest welfare. {@link TieBreak} then chooses among equals. */
final class Search {
    /** The first allowance below the bound is ten cents. */
    private static final long FIRST_ALLOWANCE = Score.EURO / 10;

    private static final long LAST_ALLOWANCE = 1L << 58;
    private static final int CHEAP_ROUND = 300;
    private static final int LARGE_POOL = 8;

    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    record Found(
            int[] cleared,
            ClearingResult.Status status,
            @Nullable Gap gap) {}

    /** A case whose first {@code decided} gates are open or shut, and its bound. */
    private record Gated(Case within, int decided, Score bound) {}

    /** A case to examine, and the widest case around it that has its parent's bound. */
    private record Pending(Case within, @Nullable Plateau plateau) {}

    private record Plateau(Case within, Score bound) {}

    private final Book book;
    private final Pools pools;
    private final Relaxation relaxed;
    private final Branching branching;
    private final Watch watch;
    private final Deque<Gated> gated = new ArrayDeque<>();

    /** Between them they hold every outcome that scores {@link #best}. */
    private final Set<Case> ties = new LinkedHashSet<>();

    private Score best;
    private Supplier<int[]> bestOutcome;

    /** No outcome of the case in hand beats this. */
    private Score ceiling;

    Search(Book book, Supervisor supervisor) {
        this.book = book;
        pools = new Pools(book);
        relaxed = new Relaxation(book, pools);
        branching = new Branching(book, pools, relaxed);
        watch = new Watch(supervisor, this::gap);
        int[] bare = IntStream.range(0, book.count)
                .map(pair -> book.eligibility.mustClear[pair] ? book.size[pair] : 0)
                .toArray();
        best = book.score(bare);
        bestOutcome = () -> bare;
        ceiling = best;
    }

    Found run(Case start) {
        try {
            decideGates(start);
            ceiling = best;
            return new Found(new TieBreak(book, pools, relaxed, watch).best(ties), ClearingResult.Status.OPTIMAL, null);
        } catch (Watch.Stop stop) {
            return new Found(bestOutcome.get(), stop.status, gap());
        }
    }

    /** F.8.4.4(f): for each gate, either its one-year pairs all clear, or the exempt pairs behind it do not. */
    private void decideGates(Case start) {
        int[] gates = IntStream.of(book.eligibility.gate)
                .filter(gate -> gate != Book.NONE)
                .distinct()
                .sorted()
                .toArray();
        gated.push(new Gated(start, 0, requireNonNull(relaxed.solve(start))));
        while (!gated.isEmpty()) {
            Gated next = gated.pop();
            ceiling = next.bound;
            watch.step(book.count);
            if (best.beats(next.bound)) {
                continue;
            }
            if (next.decided == gates.length) {
                deepen(next.within, next.bound);
            } else {
                Stream.of(true, false)
                        .flatMap(open -> Stream.ofNullable(decide(next, gates[next.decided], open)))
                        .sorted(Comparator.comparing(Gated::bound))
                        .forEach(gated::push);
            }
        }
    }

    private @Nullable Gated decide(Gated parent, int gate, boolean open) {
        Case within = parent.within.copy();
        for (int pair = 0; pair < book.count; pair++) {
            boolean concerned = open
                    ? book.eligibility.oneYear[pair] && book.areas.holds(gate, book.area[pair])
                    : book.eligibility.gate[pair] == gate;
            if (concerned && !within.settle(pair, open)) {
                return null;
            }
        }
        Score bound = relaxed.solve(within);
        return bound == null ? null : new Gated(within, parent.decided + 1, bound);
    }

    /** Looks first within a small allowance of the bound, where nearly every pair is settled at once, and then widens it. */
    private void deepen(Case within, Score bound) {
        if (ties.isEmpty()) {
            explore(within, null, true);
        }
        long allowance = FIRST_ALLOWANCE;
        while (allowance < LAST_ALLOWANCE && bound.less(allowance).beats(best)) {
            Score floor = bound.less(allowance);
            long before = watch.steps();
            explore(within, floor, false);
            if (!floor.beats(best)) {
                return;
            }
            ceiling = floor;
            allowance *= watch.steps() - before < CHEAP_ROUND ? 6 : 2;
        }
        explore(within, null, false);
    }

    /** Depth first, through every case that could reach both the floor and the best so far. */
    private void explore(Case start, @Nullable Score floor, boolean firstOnly) {
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(start.copy(), null)));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            Case within = next.within;
            watch.step(within.open().length);
            Score bound = relaxed.solve(within);
            if (bound == null || best.beats(bound)) {
                continue;
            }
            if (floor != null && floor.beats(bound)) {
                if (bound.beats(best) && branching.isReal(within)) {
                    improve(within, bound);
                }
                continue;
            }
            Plateau plateau = next.plateau != null && next.plateau.bound.compareTo(bound) == 0
                    ? next.plateau
                    : new Plateau(within, bound);
            Branching.Split split = bound.beats(best) ? branching.split(within) : null;
            if (split == null) {
                if (bound.beats(best)) {
                    improve(within, bound);
                }
                if (firstOnly) {
                    return;
                }
                ties.add(plateau.within);
            } else if (settleLosers(within, bound, floor != null && floor.beats(best) ? floor : best)) {
                for (Predicate<Case> change : List.of(split.farther(), split.nearer())) {
                    Case part = within.copy();
                    if (change.test(part)) {
                        pending.push(new Pending(part, plateau));
                    }
                }
            }
        }
    }

    private void improve(Case within, Score score) {
        best = score;
        bestOutcome = branching.outcome(within);
        ties.clear();
    }

    /** Settles each pair that cannot move without falling below the target. False if that leaves no outcome. */
    private boolean settleLosers(Case within, Score bound, Score target) {
        if (bound.shortfall() != target.shortfall()) {
            return true;
        }
        long slack = bound.whole() - target.whole() + 1;
        ShadowPrices prices = new ShadowPrices(book, pools, within, relaxed);
        for (int pair : within.open()) {
            long surplus = prices.surplus(pair);
            if (Math.abs(surplus) / 2 * leastMove(pair) > slack && !within.settle(pair, surplus > 0)) {
                return false;
            }
        }
        return true;
    }

    /** A large pool is settled all at once or not at all, since each new set of members needs a new bit set. */
    private int leastMove(int pair) {
        int pool = pools.of[pair];
        if (book.flexible[pair]) {
            return 1;
        }
        return pool != Book.NONE && pools.members.get(pool).length >= LARGE_POOL
                ? pools.smallest(pool)
                : book.size[pair];
    }

    private Gap gap() {
        List<Score> bounds = Stream.concat(
                        Stream.of(ceiling, best), gated.stream().map(Gated::bound))
                .filter(bound -> !best.beats(bound))
                .toList();
        long shortfall = best.shortfall()
                - bounds.stream().mapToLong(Score::shortfall).min().orElseThrow();
        long welfare = bounds.stream().mapToLong(Score::whole).max().orElseThrow()
                - best.whole()
                + (bounds.stream().anyMatch(bound -> bound.beats(best)) ? 1 : 0);
        return new Gap(
                new Megawatts(shortfall),
                BigDecimal.valueOf(welfare).divide(BigDecimal.valueOf(Score.EURO), 2, RoundingMode.UP));
    }
}

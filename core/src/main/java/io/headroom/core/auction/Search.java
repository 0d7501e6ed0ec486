package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches by branch and bound for the outcomes with the least shortfall and then the greatest welfare.
 * {@link TieBreak} then chooses among those with equal scores. The package's documentation defines the terms used here.
 */
final class Search {
    /** The first allowance below a bound is ten cents. */
    private static final long FIRST_ALLOWANCE = Score.EURO / 10;

    private static final long LAST_ALLOWANCE = 1L << 58;
    private static final int CHEAP_ROUND = 300;
    private static final long TIER = 1L << 32;

    /** Most auctions are proven in fewer steps than this, and need no tables. */
    static final int STEPS_BEFORE_TABLES = 500;

    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    record Found(
            int[] cleared,
            ClearingResult.Status status,
            @Nullable Gap gap) {}

    /** A case in which the first {@code decided} gates have been fixed as open or shut, with its bound. */
    private record Gated(Case within, int decided, Score bound) {}

    /**
     * The earliest case on the current branch that has this bound. It contains all the later cases with the same bound.
     */
    private record Plateau(Case within, Score bound) {}

    /** The parts of a case that are still to be examined, and the area in which it was split. */
    private record Pending(Iterator<Case> parts, Plateau plateau, int area) {}

    private final Book book;
    private final Pools pools;
    private final Relaxation relaxed;
    private final Crowds crowds;
    private final AreaOrder order;
    private final Branching branching;
    private final Watch watch;
    private final int stepsBeforeTables;
    private final Deque<Gated> gated = new ArrayDeque<>();

    /**
     * The cases that the tie-break examines. One of them contains the winner among the outcomes that score
     * {@link #best}.
     */
    private final Set<Case> ties = new LinkedHashSet<>();

    private Score best;
    private Supplier<int[]> bestOutcome;

    /** An upper limit on the score of every outcome of the gated case that is being searched. */
    private Score ceiling;

    /** True during the first descent, which only looks for some real outcome and stops when it finds one. */
    private boolean diving = true;

    Search(Book book, Supervisor supervisor, int stepsBeforeTables) {
        this.book = book;
        this.stepsBeforeTables = stepsBeforeTables;
        pools = new Pools(book);
        relaxed = new Relaxation(book, pools);
        watch = new Watch(supervisor, this::gap);
        crowds = new Crowds(book, pools, watch);
        order = new AreaOrder(book.areas.count);
        branching = new Branching(book, pools, relaxed);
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

    /**
     * F.8.4.4(f): searches both choices for each gate. Either its one-year pairs all clear, or the exempt pairs that
     * wait for them do not clear.
     */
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
                deepen(new Plateau(next.within, next.bound));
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

    /**
     * Searches a case in rounds. The first round looks only within a small allowance of the bound, where nearly every
     * pair can be settled at once. Each later round widens the allowance.
     */
    private void deepen(Plateau top) {
        if (diving) {
            explore(top, best);
            diving = false;
        }
        for (long allowance = FIRST_ALLOWANCE; ; ) {
            Score floor = allowance < LAST_ALLOWANCE ? atLeastBest(top.bound.less(allowance)) : best;
            long before = watch.steps();
            order.newRound();
            while (!explore(top, floor)) {
                watch.report();
            }
            if (!floor.beats(best)) {
                return;
            }
            ceiling = floor;
            allowance *= watch.steps() - before < CHEAP_ROUND ? 4 : 2;
        }
    }

    /**
     * Searches, depth first, every part of a case that could reach both the floor and the best score so far. Returns
     * false if the order of areas has changed, so that the round must restart.
     */
    private boolean explore(Plateau top, Score floor) {
        Deque<Pending> pending =
                new ArrayDeque<>(List.of(new Pending(List.of(top.within.copy()).iterator(), top, Book.NONE)));
        while (!pending.isEmpty()) {
            Pending next = pending.element();
            if (!next.parts.hasNext()) {
                pending.pop();
                continue;
            }
            Case within = next.parts.next();
            watch.step(within.open().length);
            Score bound = relaxed.solve(within);
            if (bound == null || best.beats(bound)) {
                continue;
            }
            if (floor.beats(bound)) {
                if (bound.beats(best) && branching.isReal(within)) {
                    improve(within, bound);
                }
                continue;
            }
            Plateau plateau = next.plateau.bound.compareTo(bound) == 0 ? next.plateau : new Plateau(within, bound);
            // While the bound has less shortfall than the score to be reached, no pair can be ruled out on welfare.
            ShadowPrices prices =
                    diving || bound.shortfall() != atLeastBest(floor).shortfall()
                            ? null
                            : new ShadowPrices(book, pools, within, relaxed);
            Branching.Split split = bound.beats(best)
                    ? branching.split(within, (pair, width) -> urgency(within, prices, pair, width))
                    : null;
            if (split != null) {
                int area = book.area[split.pair()];
                if (!diving && area != next.area && order.visit(area)) {
                    return false;
                }
                pending.push(new Pending(
                        prices == null ? split.parts(within) : parts(within, bound, floor, prices, split),
                        plateau,
                        area));
                continue;
            }
            if (bound.beats(best)) {
                improve(within, bound);
            }
            if (diving) {
                return true;
            }
            ties.add(plateau.within);
        }
        return true;
    }

    /**
     * Ranks a split. Areas where cases have been failing come first. Within an area, pairs outside crowds come first,
     * because splitting them loses most welfare; then crowds that must fit exactly; then other crowds.
     */
    private long urgency(Case within, @Nullable ShadowPrices prices, int pair, long width) {
        int kind = prices == null || !crowds.isCrowded(pair) ? 2 : needsTable(within, prices, pair) ? 1 : 0;
        return (3L * order.rank(book.area[pair]) + kind) * TIER + width;
    }

    private boolean needsTable(Case within, ShadowPrices prices, int pair) {
        // Where a crowd need not fit exactly, a few ordinary splits are nearly always enough, unless its sizes are all
        // round numbers.
        return watch.steps() > stepsBeforeTables
                && crowds.holds(within, pair)
                && (watch.steps() > 40L * stepsBeforeTables || prices.isPinned(book.area[pair]));
    }

    private Iterator<Case> parts(Case within, Score bound, Score floor, ShadowPrices prices, Branching.Split split) {
        LongSupplier slack = () -> bound.above(atLeastBest(floor));
        // The pairs of a crowd are left open, so that one table serves many cases.
        if (!prices.settleLosers(within, slack.getAsLong(), pair -> needsTable(within, prices, pair))) {
            return Collections.emptyIterator();
        }
        if (within.isOpen(split.pair()) && needsTable(within, prices, split.pair())) {
            // Settling those pairs changes the relaxation only if a pool limit had put a unit's pairs out of order.
            Score settled = within.bounds.isEmpty() ? bound : relaxed.solve(within);
            if (settled != null && settled.compareTo(bound) == 0 && branching.isBroken(split.pair())) {
                return new CrowdSplit(book, crowds, relaxed, within, split, bound, slack);
            }
        }
        return split.parts(within);
    }

    private Score atLeastBest(Score floor) {
        return floor.beats(best) ? floor : best;
    }

    private void improve(Case within, Score score) {
        best = score;
        bestOutcome = branching.outcome(within);
        ties.clear();
    }

    private Gap gap() {
        List<Score> bounds = Stream.concat(Stream.of(ceiling), gated.stream().map(Gated::bound))
                .filter(bound -> bound.beats(best))
                .toList();
        long shortfall = bounds.stream()
                .mapToLong(bound -> best.shortfall() - bound.shortfall())
                .max()
                .orElse(0);
        // A bound says nothing of the welfare of outcomes with more shortfall than its own.
        long welfare = shortfall > 0
                ? book.meritOrder().above(best)
                : bounds.stream().mapToLong(bound -> bound.above(best)).max().orElse(0);
        return new Gap(
                new Megawatts(shortfall),
                BigDecimal.valueOf(welfare).divide(BigDecimal.valueOf(Score.EURO), 2, RoundingMode.UP));
    }
}

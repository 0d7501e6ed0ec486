package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an outcome obeys every rule of F.8.4.4. It shares no code with the search, and works from the input
 * alone, so that a mistake in the search is not repeated here. It does not check that the outcome is the best.
 */
public final class OutcomeCheck {
    private record Line(Offer offer, int index, BigDecimal price, long cleared, List<NetConstraint> areas) {
        Offer.Pair pair() {
            return offer.pairs().get(index);
        }

        long size() {
            return pair().mw().kilowatts();
        }

        boolean isFull() {
            return cleared == size();
        }

        String name() {
            return "Pair " + (index + 1) + " of " + offer.unit();
        }
    }

    private final AuctionInput input;
    private final List<Line> lines = new ArrayList<>();
    private final Faults faults = new Faults();
    private final BigDecimal clearingPrice;

    private OutcomeCheck(AuctionInput input, Map<String, List<Megawatts>> cleared) {
        this.input = input;
        Map<@Nullable String, List<NetConstraint>> holders = new HashMap<>();
        for (Offer offer : input.offers()) {
            List<Megawatts> amounts = cleared.getOrDefault(offer.unit(), List.of());
            List<NetConstraint> areas = holders.computeIfAbsent(offer.area(), this::areasOf);
            for (int i = 0; i < offer.pairs().size(); i++) {
                lines.add(new Line(
                        offer,
                        i,
                        input.inEuro(offer, offer.pairs().get(i)),
                        i < amounts.size() ? amounts.get(i).kilowatts() : 0,
                        areas));
            }
        }
        Map<String, Integer> offered = input.offers().stream()
                .collect(Collectors.toMap(Offer::unit, offer -> offer.pairs().size()));
        cleared.forEach((unit, amounts) -> {
            if (amounts.size() > offered.getOrDefault(unit, 0)) {
                faults.add("F.8.2.1(c)", "", unit + " has an award for a pair that it did not offer");
            }
        });
        clearingPrice = lastScheduledPrice();
    }

    /**
     * Returns a fault for each rule that the outcome breaks. {@code cleared} gives each unit's MW, pair by pair. The
     * input must have no faults.
     */
    public static List<Fault> breaches(AuctionInput input, Map<String, List<Megawatts>> cleared) {
        return new OutcomeCheck(input, cleared).run();
    }

    /** Returns a fault for each rule that the pairs of a result break. */
    public static List<Fault> breaches(AuctionInput input, List<PairResult> pairs) {
        return breaches(
                input,
                pairs.stream()
                        .collect(Collectors.groupingBy(
                                pair -> pair.offer().unit(),
                                Collectors.mapping(PairResult::cleared, Collectors.toList()))));
    }

    private List<Fault> run() {
        Map<NetConstraint, Long> inArea = sumByArea(Line::cleared);
        Map<NetConstraint, Long> ordinary = sumByArea(line -> isFree(line) ? line.size() : 0);
        List<Line> oneYearLeft = lines.stream()
                .filter(line -> line.pair().years() == 1 && isFree(line) && !line.isFull())
                .toList();
        Set<NetConstraint> withOneYearLeft =
                oneYearLeft.stream().flatMap(line -> line.areas.stream()).collect(Collectors.toSet());
        BigDecimal mustClearBelow = input.offerPriceClearanceRatio().multiply(clearingPrice);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean inTurn = line.index == 0 || lines.get(i - 1).isFull();
            boolean mayClear = !isLongAndDear(line)
                    || oneYearLeft.isEmpty()
                    || line.areas.stream()
                            .anyMatch(area -> !withOneYearLeft.contains(area)
                                    && ordinary.getOrDefault(area, 0L)
                                            < area.netRequired().kilowatts());
            require(
                    !line.pair().flexible() || (line.cleared >= 0 && line.cleared <= line.size()),
                    "F.8.4.4(a)",
                    line,
                    "cleared outside its quantity");
            require(
                    line.pair().flexible() || line.cleared == 0 || line.isFull(),
                    "F.8.4.4(b)",
                    line,
                    "is inflexible, but cleared neither wholly nor not at all");
            require(
                    line.isFull() || line.price.compareTo(mustClearBelow) >= 0,
                    "F.8.4.4(c)",
                    line,
                    "is priced below the clearance ratio, but did not fully clear");
            require(
                    line.cleared == 0 || inTurn,
                    "F.8.4.4(d)",
                    line,
                    "cleared before its unit's cheaper pair had fully");
            require(line.cleared == 0 || !isBarred(line), "F.8.4.4", line, "is barred (assumption A12), but cleared");
            require(
                    line.cleared == 0 || isBarred(line) || mayClear,
                    "F.8.4.4(f)",
                    line,
                    "is exempt, and cleared before the one-year pairs had");
            // [A13] An area may be short only if no more of its pairs could clear.
            long more = line.pair().flexible() ? 1 : line.size();
            boolean couldClear = line.cleared < line.size()
                    && inTurn
                    && mayClear
                    && !isBarred(line)
                    && line.areas.stream()
                            .allMatch(area -> area.netMaximum() == null
                                    || inArea.getOrDefault(area, 0L) + more
                                            <= area.netMaximum().kilowatts());
            require(
                    !couldClear
                            || line.areas.stream()
                                    .allMatch(area -> inArea.getOrDefault(area, 0L)
                                            >= area.netRequired().kilowatts()),
                    "F.8.4.4(e)(i)",
                    line,
                    "could clear, and its area is short");
        }
        for (NetConstraint area : input.constraints()) {
            if (area.netMaximum() != null
                    && inArea.getOrDefault(area, 0L) > area.netMaximum().kilowatts()) {
                faults.add("F.8.4.4(e)(ii)", "", area.name() + " cleared more than its Net Maximum Quantity");
            }
        }
        return faults.list();
    }

    private void require(boolean holds, String clause, Line line, String otherwise) {
        if (!holds) {
            faults.add(clause, "", line.name() + " " + otherwise);
        }
    }

    private boolean isLongAndDear(Line line) {
        return line.pair().years() > 1 && line.price.compareTo(clearingPrice) > 0;
    }

    private boolean isBarred(Line line) {
        return !line.offer.exempt() && isOrFollowsLongAndDear(line);
    }

    /** [A14] Whether a pair is neither barred, nor exempt, nor behind an exempt pair of its unit. */
    private boolean isFree(Line line) {
        return input.waitsBehindExempt() ? !isBarred(line) && !isLongAndDear(line) : !isOrFollowsLongAndDear(line);
    }

    private boolean isOrFollowsLongAndDear(Line line) {
        for (int i = 0; i <= line.index; i++) {
            Offer.Pair pair = line.offer.pairs().get(i);
            if (pair.years() > 1 && input.inEuro(line.offer, pair).compareTo(clearingPrice) > 0) {
                return true;
            }
        }
        return false;
    }

    private List<NetConstraint> areasOf(@Nullable String innermost) {
        return input.constraints().stream()
                .filter(area -> area.name().equals(innermost))
                .flatMap(area -> Stream.concat(Stream.of(area), areasOf(area.within()).stream()))
                .toList();
    }

    private Map<NetConstraint, Long> sumByArea(Function<Line, Long> kilowatts) {
        Map<NetConstraint, Long> sums = new HashMap<>();
        lines.forEach(line -> line.areas.forEach(area -> sums.merge(area, kilowatts.apply(line), Long::sum)));
        return sums;
    }

    private BigDecimal lastScheduledPrice() {
        BigDecimal price = BigDecimal.ZERO;
        long before = 0;
        for (Line line :
                lines.stream().sorted(Comparator.comparing(Line::price)).toList()) {
            price = curvePays(before, line.price) ? line.price : price;
            before += line.size();
        }
        return price;
    }

    /** Whether the curve's height at the middle of the next kW is at least this price. */
    private boolean curvePays(long after, BigDecimal price) {
        List<DemandCurve.Point> points = input.demandCurve().points();
        for (int i = 1; i < points.size(); i++) {
            long from = points.get(i - 1).mw().kilowatts();
            long to = points.get(i).mw().kilowatts();
            if (after < to) {
                BigDecimal weighted = points.get(i - 1)
                        .price()
                        .multiply(BigDecimal.valueOf(2 * (to - after) - 1))
                        .add(points.get(i).price().multiply(BigDecimal.valueOf(2 * (after - from) + 1)));
                return weighted.compareTo(price.multiply(BigDecimal.valueOf(2 * (to - from)))) >= 0;
            }
        }
        return price.signum() == 0;
    }
}

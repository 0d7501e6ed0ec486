package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Scores an outcome from the rules' own words, in exact fractions, with none of the engine's code. */
final class Judge {
    record Verdict(long shortfall, Rational welfare) implements Comparable<Verdict> {
        @Override
        public int compareTo(Verdict other) {
            return shortfall != other.shortfall
                    ? Long.compare(other.shortfall, shortfall)
                    : welfare.compareTo(other.welfare);
        }
    }

    private Judge() {}

    static Map<String, List<Megawatts>> cleared(ClearingResult result) {
        return result.pairs().stream()
                .collect(Collectors.groupingBy(
                        pair -> pair.offer().unit(),
                        TreeMap::new,
                        Collectors.mapping(PairResult::cleared, Collectors.toList())));
    }

    static boolean isIn(AuctionInput input, Offer offer, NetConstraint area) {
        return area.name().equals(offer.area())
                || input.constraints().stream()
                        .anyMatch(inner ->
                                inner.name().equals(offer.area()) && area.name().equals(inner.within()));
    }

    static Verdict of(AuctionInput input, Map<String, List<Megawatts>> cleared) {
        Function<Predicate<Offer>, Long> sum = which -> input.offers().stream()
                .filter(which)
                .flatMap(offer -> cleared.get(offer.unit()).stream())
                .mapToLong(Megawatts::kilowatts)
                .sum();
        BigDecimal cost = BigDecimal.ZERO;
        for (Offer offer : input.offers()) {
            for (int i = 0; i < offer.pairs().size(); i++) {
                cost = cost.add(offer.pairs()
                        .get(i)
                        .price()
                        .multiply(cleared.get(offer.unit()).get(i).decimal()));
            }
        }
        return new Verdict(
                input.constraints().stream()
                        .mapToLong(area -> Math.max(
                                0, area.netRequired().kilowatts() - sum.apply(offer -> isIn(input, offer, area))))
                        .sum(),
                area(input.demandCurve(), sum.apply(offer -> true)).minus(Rational.of(cost)));
    }

    /** Under the curve, by trapezia, in euro. */
    static Rational area(DemandCurve curve, long kilowatts) {
        Rational area = Rational.ZERO;
        for (int i = 1; i < curve.points().size(); i++) {
            DemandCurve.Point from = curve.points().get(i - 1);
            DemandCurve.Point to = curve.points().get(i);
            Megawatts width = to.mw().min(new Megawatts(kilowatts)).minus(from.mw());
            if (width.kilowatts() > 0) {
                Rational fall = Rational.of(from.price().subtract(to.price()))
                        .times(width.exact())
                        .dividedBy(to.mw().minus(from.mw()).exact());
                area = area.plus(width.exact().times(Rational.of(from.price()).minus(fall.dividedBy(Rational.of(2)))));
            }
        }
        return area;
    }
}

package io.headroom.core.auction;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Seeded markets in the proportions of the Single Electricity Market's. They differ in how prices gather at the existing cap. */
enum Shape {
    SPREAD("Spread prices"),
    TIED("40% of existing units inflexible at one price"),
    NEAR("The same, within €3 of one price"),
    SEVERAL("Ties among units with several pairs");

    private static final long CAP = 4_615_000;
    private static final List<String> AREAS = List.of("Northern Ireland", "Greater Dublin", "Rest of Ireland");

    final String label;

    Shape(String label) {
        this.label = label;
    }

    AuctionInput auction(int units, long seed) {
        Random random = new Random(seed * 7_919 + units);
        List<Offer> offers = IntStream.range(0, units)
                .mapToObj(unit -> offer(random, "GU_" + unit, AREAS.get(Math.min(2, random.nextInt(4)))))
                .toList();
        // Each limit is a share of the existing capacity there, so that some bind and some do not.
        BiFunction<Predicate<String>, Integer, Megawatts> share = (where, percent) -> new Megawatts(offers.stream()
                        .filter(offer -> where.test(offer.area()))
                        .flatMap(offer -> offer.pairs().stream())
                        .filter(pair -> pair.price().compareTo(euro(CAP + 300)) <= 0)
                        .mapToLong(pair -> pair.mw().kilowatts())
                        .sum()
                * percent
                / 100_000
                * 1000);
        List<NetConstraint> areas = new ArrayList<>();
        for (String area : AREAS) {
            int percent = 70 + random.nextInt(area.startsWith("Rest") ? 10 : 40);
            areas.add(new NetConstraint(
                    area,
                    area.startsWith("North") ? null : "Ireland",
                    share.apply(area::equals, percent),
                    share.apply(area::equals, percent + 10 + random.nextInt(30))));
        }
        areas.add(new NetConstraint(
                "Ireland", null, share.apply(area -> !area.startsWith("North"), 75 + random.nextInt(15)), null));
        long needed = share.apply(area -> true, 78 + random.nextInt(14)).kilowatts();
        DemandCurve curve = new DemandCurve(List.of(
                point(0, 3 * CAP),
                point(needed * 925 / 1000, 3 * CAP),
                point(needed, 2 * CAP),
                point(needed * 115 / 100, 0)));
        return new AuctionInput(CodeVersion.latest(), curve, BigDecimal.ZERO, "" + seed, null, areas, offers);
    }

    private Offer offer(Random random, String unit, String area) {
        // From 2 MW to 450 MW, most of them small.
        long size = Math.round(2_000 * StrictMath.pow(225, StrictMath.pow(random.nextDouble(), 1.5)));
        boolean isNew = random.nextInt(5) == 0;
        boolean tied = !isNew && random.nextInt(10) < 4 && this != SPREAD;
        int count = tied && this != SEVERAL ? 1 : (tied ? 2 : 1) + random.nextInt(3);
        TreeSet<Long> prices = new TreeSet<>();
        if (tied) {
            prices.add(this == NEAR ? CAP - random.nextInt(301) : CAP);
        }
        while (prices.size() < count) {
            // Units with several pairs meet at round prices below the cap as well.
            prices.add(
                    tied
                            ? CAP - 100_000L * random.nextInt(6)
                            : isNew ? CAP / 2 + random.nextInt((int) (CAP * 5 / 2)) : random.nextInt((int) CAP));
        }
        int years = isNew && random.nextInt(3) > 0 ? 10 : 1;
        List<Offer.Pair> pairs = prices.stream()
                .map(price -> new Offer.Pair(
                        euro(price),
                        new Megawatts(size / count + random.nextInt(500)),
                        !tied && random.nextInt(5) < 2,
                        years))
                .toList();
        return new Offer(unit, area, Currency.EUR, random.nextInt(5) == 0, isNew && random.nextBoolean(), pairs);
    }

    private static BigDecimal euro(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    private static DemandCurve.Point point(long kilowatts, long cents) {
        return new DemandCurve.Point(new Megawatts(kilowatts), euro(cents));
    }
}

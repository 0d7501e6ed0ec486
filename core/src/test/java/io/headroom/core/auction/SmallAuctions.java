package io.headroom.core.auction;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded auctions of a few kW, with few prices, so that ties, exemptions and clashing limits are common. */
final class SmallAuctions {
    private static final int[] PRICES = {0, 10, 20, 20, 30, 40, 40, 50, 70, 90};

    private SmallAuctions() {}

    static AuctionInput of(long seed) {
        Random random = new Random(seed);
        boolean crowded = seed % 2 == 0;
        List<NetConstraint> areas = new ArrayList<>();
        if (random.nextInt(6) > 0) {
            areas.addAll(List.of(
                    area(random, "North", null),
                    area(random, "South", null),
                    area(random, "City", "South"),
                    area(random, "Country", "South")));
        }
        List<Offer> offers = new ArrayList<>();
        long outcomes = 1;
        for (int unit = 0; unit < 11 && outcomes < 3_000; unit++) {
            List<Offer.Pair> pairs = new ArrayList<>();
            IntStream.generate(() -> crowded ? 20 + 10 * random.nextInt(2) : PRICES[random.nextInt(PRICES.length)])
                    .limit(1 + random.nextInt(3) / 2 + random.nextInt(4) / 3)
                    .distinct()
                    .sorted()
                    .forEach(price -> {
                        boolean flexible = random.nextInt(crowded ? 8 : 3) == 0;
                        pairs.add(new Offer.Pair(
                                new BigDecimal(price),
                                new Megawatts(1 + random.nextInt(flexible ? 3 : 7)),
                                flexible,
                                random.nextInt(4) == 0 ? 10 : 1));
                    });
            outcomes *= 1
                    + pairs.stream()
                            .mapToLong(pair -> pair.flexible() ? pair.mw().kilowatts() : 1)
                            .sum();
            int area = random.nextInt(crowded ? 3 : 5);
            offers.add(new Offer(
                    "U" + unit,
                    areas.isEmpty() || area == 4 ? null : areas.get(3 - area).name(),
                    Currency.EUR,
                    random.nextInt(4) == 0,
                    random.nextBoolean(),
                    pairs));
        }
        return new AuctionInput(
                CodeVersion.latest(),
                curve(random),
                new BigDecimal(List.of("0", "0", "0", "0.5", "1").get(random.nextInt(5))),
                "" + seed,
                null,
                areas,
                offers);
    }

    /** Ten inflexible pairs within a few euro of one price, nearly all in one area, and a few others. */
    static AuctionInput crowded(long seed) {
        Random random = new Random(seed);
        List<NetConstraint> areas = List.of(
                new NetConstraint(
                        "South",
                        null,
                        new Megawatts(random.nextInt(200)),
                        random.nextBoolean() ? null : new Megawatts(50 + random.nextInt(300))),
                new NetConstraint(
                        "City",
                        "South",
                        new Megawatts(random.nextInt(200)),
                        random.nextBoolean() ? null : new Megawatts(50 + random.nextInt(200))));
        List<Offer> offers = new ArrayList<>();
        for (int unit = 0; unit < 12; unit++) {
            List<Offer.Pair> pairs = new ArrayList<>(List.of(new Offer.Pair(
                    new BigDecimal(unit < 10 ? 10_000 + random.nextInt(12) : 9_900 + random.nextInt(200)),
                    new Megawatts(1 + random.nextInt(unit == 11 ? 3 : 60)),
                    unit == 11,
                    1)));
            if (unit == seed % 30) {
                pairs.add(new Offer.Pair(new BigDecimal(10_200), new Megawatts(5), false, 1));
            }
            offers.add(new Offer(
                    "U" + unit,
                    unit < 9 || random.nextBoolean() ? "City" : "South",
                    Currency.EUR,
                    random.nextInt(4) == 0,
                    false,
                    pairs));
        }
        long drop = 1L + random.nextInt(300);
        DemandCurve curve = new DemandCurve(List.of(
                new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(10_300)),
                new DemandCurve.Point(new Megawatts(drop), new BigDecimal(10_100)),
                new DemandCurve.Point(new Megawatts(drop + random.nextInt(3) * 70L), new BigDecimal(9_800))));
        return new AuctionInput(CodeVersion.latest(), curve, BigDecimal.ZERO, "" + seed, null, areas, offers);
    }

    /** Twelve pairs of real size at one or two prices, nearly all inflexible, with sizes that often make equal sums. */
    static AuctionInput tied(long seed) {
        Random random = new Random(seed);
        IntFunction<Megawatts> blocks = most -> new Megawatts((1 + random.nextInt(most)) * 50_000L + random.nextInt(3));
        List<NetConstraint> areas = List.of(
                new NetConstraint("South", null, blocks.apply(20), random.nextBoolean() ? null : blocks.apply(50)),
                new NetConstraint("City", "South", blocks.apply(10), random.nextBoolean() ? null : blocks.apply(30)));
        List<Offer> offers = new ArrayList<>();
        for (int unit = 0; unit < 11; unit++) {
            List<Offer.Pair> pairs = new ArrayList<>(List.of(
                    new Offer.Pair(new BigDecimal(50), unit == 0 ? new Megawatts(2) : blocks.apply(8), unit == 0, 1)));
            if (unit == 10) {
                pairs.add(0, new Offer.Pair(new BigDecimal(49), blocks.apply(8), false, 1));
            }
            offers.add(new Offer(
                    "U" + unit,
                    seed % 2 == 0 || random.nextBoolean() ? "City" : random.nextBoolean() ? "South" : null,
                    Currency.EUR,
                    random.nextInt(4) == 0,
                    false,
                    pairs));
        }
        Megawatts drop = blocks.apply(40);
        DemandCurve curve = new DemandCurve(List.of(
                new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(80)),
                new DemandCurve.Point(drop, new BigDecimal(80)),
                new DemandCurve.Point(drop, new BigDecimal(50)),
                new DemandCurve.Point(
                        drop.plus(random.nextBoolean() ? Megawatts.ZERO : blocks.apply(3)), new BigDecimal(50))));
        return new AuctionInput(CodeVersion.latest(), curve, BigDecimal.ZERO, "" + seed, null, areas, offers);
    }

    private static NetConstraint area(Random random, String name, String within) {
        return new NetConstraint(
                name,
                within,
                new Megawatts(random.nextInt(3) == 0 ? 0 : random.nextInt(12)),
                random.nextBoolean() ? null : new Megawatts(random.nextInt(20)));
    }

    private static DemandCurve curve(Random random) {
        List<DemandCurve.Point> points =
                new ArrayList<>(List.of(new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(80))));
        long quantity = 1;
        int price = 80;
        for (int i = 0; i < 3; i++) {
            quantity += random.nextInt(10);
            price = Math.max(0, price - 10 * random.nextInt(5));
            points.add(new DemandCurve.Point(new Megawatts(quantity), new BigDecimal(price)));
        }
        return new DemandCurve(points);
    }
}

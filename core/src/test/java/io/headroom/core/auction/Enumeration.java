package io.headroom.core.auction;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Clears a small auction in euro by trying every outcome. It uses none of the engine's code. */
final class Enumeration {
    private record Entry(Offer offer, int index) {
        Offer.Pair pair() {
            return offer.pairs().get(index);
        }

        long size() {
            return pair().mw().kilowatts();
        }
    }

    final BigDecimal clearingPrice;

    /** Every outcome with the best shortfall and welfare, the tie-break's winner first. Empty if none is allowed. */
    final List<Map<String, List<Megawatts>>> best;

    private final AuctionInput input;
    private final List<Entry> ranked = new ArrayList<>();
    private final boolean[][] inArea;
    private final boolean[] barred;
    private final long[] cleared;
    private final List<long[]> leaders = new ArrayList<>();
    private final Map<Long, Rational> areas = new HashMap<>();
    private Judge.Verdict leading;

    Enumeration(AuctionInput input) {
        this.input = input;
        input.offers()
                .forEach(offer ->
                        IntStream.range(0, offer.pairs().size()).forEach(i -> ranked.add(new Entry(offer, i))));
        ranked.sort(Comparator.comparing((Entry entry) -> entry.pair().price())
                .thenComparing(entry -> entry.offer.clean() ? 0 : 1)
                .thenComparing(entry -> entry.pair().years())
                .thenComparing(entry -> lot(entry.offer.unit())));
        clearingPrice = clearingPrice();
        inArea = new boolean[input.constraints().size()][ranked.size()];
        barred = new boolean[ranked.size()];
        for (int i = 0; i < ranked.size(); i++) {
            Entry entry = ranked.get(i);
            barred[i] = !entry.offer.exempt()
                    && entry.offer.pairs().stream().limit(entry.index + 1L).anyMatch(this::isLongAndDear);
            for (int area = 0; area < inArea.length; area++) {
                inArea[area][i] =
                        Judge.isIn(input, entry.offer, input.constraints().get(area));
            }
        }
        cleared = new long[ranked.size()];
        fill(0);
        best = leaders.stream().map(this::byUnit).toList();
    }

    private BigDecimal clearingPrice() {
        BigDecimal price = BigDecimal.ZERO;
        long before = 0;
        for (Entry entry : ranked) {
            if (!Rational.of(entry.pair().price().movePointLeft(3))
                    .isAbove(area(before + 1).minus(area(before)))) {
                price = entry.pair().price();
            }
            before += entry.size();
        }
        return price;
    }

    /** Larger amounts first, so that outcomes come in the order of the tie-break. */
    private void fill(int at) {
        if (at == ranked.size()) {
            consider();
            return;
        }
        Entry entry = ranked.get(at);
        boolean waits = IntStream.range(0, at)
                .anyMatch(i -> ranked.get(i).offer.unit().equals(entry.offer.unit())
                        && cleared[i] < ranked.get(i).size());
        long least = entry.pair().price().compareTo(clearingPrice.multiply(input.offerPriceClearanceRatio())) < 0
                ? entry.size()
                : 0;
        for (cleared[at] = waits || barred[at] ? 0 : entry.size();
                cleared[at] >= least;
                cleared[at] -= entry.pair().flexible() ? 1 : entry.size()) {
            fill(at + 1);
        }
    }

    private void consider() {
        long shortfall = 0;
        for (int area = 0; area < inArea.length; area++) {
            NetConstraint limits = input.constraints().get(area);
            long sum = 0;
            for (int i = 0; i < cleared.length; i++) {
                sum += inArea[area][i] ? cleared[i] : 0;
            }
            if (limits.netMaximum() != null && sum > limits.netMaximum().kilowatts()) {
                return;
            }
            shortfall += Math.max(0, limits.netRequired().kilowatts() - sum);
        }
        if ((leading != null && shortfall > leading.shortfall())
                || all().anyMatch(i ->
                        cleared[i] > 0 && isLongAndDear(ranked.get(i).pair()) && !exemptMayClear(i))) {
            return;
        }
        long cost = all().mapToLong(
                        i -> cleared[i] * ranked.get(i).pair().price().longValueExact())
                .sum();
        Judge.Verdict verdict = new Judge.Verdict(
                shortfall, area(Arrays.stream(cleared).sum()).minus(Rational.of(BigDecimal.valueOf(cost, 3))));
        int order = leading == null ? 1 : verdict.compareTo(leading);
        if (order > 0) {
            leading = verdict;
            leaders.clear();
        }
        if (order >= 0) {
            leaders.add(cleared.clone());
        }
    }

    private boolean exemptMayClear(int pair) {
        int[] left = all().filter(i -> ranked.get(i).pair().years() == 1
                        && isFree(i)
                        && cleared[i] < ranked.get(i).size())
                .toArray();
        return left.length == 0
                || IntStream.range(0, inArea.length)
                        .anyMatch(area -> inArea[area][pair]
                                && IntStream.of(left).noneMatch(i -> inArea[area][i])
                                && all().filter(i -> inArea[area][i] && isFree(i))
                                                .mapToLong(i -> ranked.get(i).size())
                                                .sum()
                                        < input.constraints()
                                                .get(area)
                                                .netRequired()
                                                .kilowatts());
    }

    private boolean isFree(int pair) {
        Entry entry = ranked.get(pair);
        return entry.offer.pairs().stream().limit(entry.index + 1L).noneMatch(this::isLongAndDear);
    }

    private boolean isLongAndDear(Offer.Pair pair) {
        return pair.years() > 1 && pair.price().compareTo(clearingPrice) > 0;
    }

    private IntStream all() {
        return IntStream.range(0, ranked.size());
    }

    private Rational area(long kilowatts) {
        return areas.computeIfAbsent(kilowatts, upTo -> Judge.area(input.demandCurve(), upTo));
    }

    private Map<String, List<Megawatts>> byUnit(long[] outcome) {
        Map<String, List<Megawatts>> byUnit = new TreeMap<>();
        all().forEach(i -> byUnit.computeIfAbsent(ranked.get(i).offer.unit(), unit -> new ArrayList<>())
                .add(new Megawatts(outcome[i])));
        return byUnit;
    }

    private String lot(String unit) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest((input.lotSeed() + ":" + unit).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

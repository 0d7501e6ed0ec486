package io.headroom.core.auction;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny auctions in kW, written in a line. */
final class Books {
    private Books() {}

    /**
     * The curve pays €100 for each of so many kW. An area is "name required maximum [within]". An offer is "area pair...", and a pair is
     * "price:kW", then "f" if flexible and "y" if it lasts ten years. A star before the area makes the unit exempt, and a dash is no area.
     */
    static Book of(int demanded, String areas, String offers) {
        return new Book(input(demanded, areas, offers));
    }

    static AuctionInput input(int demanded, String areas, String offers) {
        List<String[]> units = words(offers);
        return new AuctionInput(
                CodeVersion.latest(),
                new DemandCurve(List.of(
                        new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(100)),
                        new DemandCurve.Point(new Megawatts(demanded), new BigDecimal(100)))),
                BigDecimal.ZERO,
                "",
                null,
                words(areas).stream()
                        .map(area -> new NetConstraint(
                                area[0],
                                area.length > 3 ? area[3] : null,
                                new Megawatts(Long.parseLong(area[1])),
                                new Megawatts(Long.parseLong(area[2]))))
                        .toList(),
                IntStream.range(0, units.size())
                        .mapToObj(unit -> offer("U" + unit, units.get(unit)))
                        .toList());
    }

    /** So many inflexible offers, a cent apart from €50, each of this size. */
    static String crowd(String area, int count, IntUnaryOperator size) {
        return IntStream.range(0, count)
                .mapToObj(i -> area + " " + BigDecimal.valueOf(5_000 + i, 2) + ":" + size.applyAsInt(i))
                .collect(Collectors.joining("; "));
    }

    private static Offer offer(String unit, String[] words) {
        String area = words[0].replace("*", "");
        return new Offer(
                unit,
                area.equals("-") ? null : area,
                Currency.EUR,
                false,
                words[0].startsWith("*"),
                Stream.of(words)
                        .skip(1)
                        .map(pair -> new Offer.Pair(
                                new BigDecimal(pair.replaceAll(":.*", "")),
                                new Megawatts(Long.parseLong(pair.replaceAll(".*:|[fy]", ""))),
                                pair.contains("f"),
                                pair.contains("y") ? 10 : 1))
                        .toList());
    }

    private static List<String[]> words(String list) {
        return list == null || list.isEmpty()
                ? List.of()
                : Stream.of(list.split("; ")).map(item -> item.split(" ")).toList();
    }
}

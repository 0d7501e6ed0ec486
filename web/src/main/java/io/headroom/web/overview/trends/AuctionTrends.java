package io.headroom.web.overview.trends;

import io.headroom.web.clearing.results.Results;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.page.Formats;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Compares the published results of auctions, which are in the order of their approval. There must be at least one. */
record AuctionTrends(List<Results> all) {
    Trend price() {
        BigDecimal price = latest().totals().clearingPrice();
        String since = all.stream()
                .limit(all.size() - 1L)
                .reduce((earlier, later) -> later)
                .map(before -> {
                    BigDecimal rise = price.subtract(before.totals().clearingPrice());
                    return rise.signum() == 0
                            ? " That is the same as in " + name(before) + "."
                            : " That is " + Formats.euro(rise.abs()) + (rise.signum() > 0 ? " more" : " less")
                                    + " than in " + name(before) + ".";
                })
                .orElse("");
        return new Trend(
                "The latest auction, " + name(latest()) + ", cleared at " + Formats.euro(price) + " per MW a year."
                        + since,
                Trend.bars(
                        "Clearing price",
                        "Euro per de-rated MW per year",
                        "auction",
                        names(),
                        List.of(BarChart.Series.of(
                                "Clearing price", all, each -> each.totals().clearingPrice()))),
                List.of(new Sheet(
                        "Clearing prices",
                        "A pair that clears above this price, to meet an area's need, is paid its own price.",
                        List.of("Auction", "Clearing price (€)", "Awarded (MW)", "Of which new (MW)", "Shortfall (MW)"),
                        all.stream()
                                .map(each -> List.of(
                                        Sheet.Cell.of(name(each)),
                                        Sheet.Cell.of(each.totals().clearingPrice(), 2),
                                        Trend.mw(each.totals().clearedMw()),
                                        Trend.mw(each.totals().newMw()),
                                        Trend.mw(each.totals().shortfallMw())))
                                .toList())));
    }

    Trend cost(Sheet committed) {
        return new Trend(
                "The awards of the latest auction, " + name(latest()) + ", cost "
                        + Formats.euro(latest().totals().totalCost()) + " in its Capacity Year.",
                Trend.bars(
                        "Cost in the auction's Capacity Year",
                        "Euro (millions)",
                        "auction",
                        names(),
                        List.of(BarChart.Series.of(
                                "Cost", all, each -> each.totals().totalCost().movePointLeft(6)))),
                List.of(
                        new Sheet(
                                "Cost of each auction",
                                "This is the first year only. Sterling awards are converted at the auction's rate.",
                                List.of("Auction", "Awarded (MW)", "Cost (€)"),
                                all.stream()
                                        .map(each -> List.of(
                                                Sheet.Cell.of(name(each)),
                                                Trend.mw(each.totals().clearedMw()),
                                                Sheet.Cell.of(each.totals().totalCost(), 2)))
                                        .toList()),
                        committed));
    }

    Trend technology() {
        List<String> technologies = all.stream()
                .flatMap(each -> each.technologies().stream())
                .sorted(Comparator.comparing(Results.ByTechnology::clearedMw).reversed())
                .map(Results.ByTechnology::name)
                .distinct()
                .toList();
        return new Trend(
                latest().technologies().stream()
                        .max(Comparator.comparing(Results.ByTechnology::clearedMw))
                        .map(most -> most.name() + " won the most in " + name(latest()) + ": "
                                + Formats.mw(most.clearedMw()) + " MW, or "
                                + Trend.share(
                                        most.clearedMw(), latest().totals().clearedMw()) + "% of all that was awarded.")
                        .orElse("Nothing was awarded in " + name(latest()) + "."),
                Trend.bars(
                        "Capacity awarded, by technology",
                        "De-rated capacity (MW)",
                        "auction",
                        names(),
                        technologies.stream()
                                .map(technology ->
                                        BarChart.Series.of(technology, all, each -> awarded(each, technology)))
                                .toList()),
                List.of(new Sheet(
                        "Awards by technology",
                        "In de-rated MW.",
                        Stream.concat(Stream.of("Technology"), names().stream()).toList(),
                        technologies.stream()
                                .map(technology -> Stream.concat(
                                                Stream.of(Sheet.Cell.of(technology)),
                                                all.stream().map(each -> Trend.mw(awarded(each, technology))))
                                        .toList())
                                .toList())));
    }

    private static BigDecimal awarded(Results results, String technology) {
        return results.technologies().stream()
                .filter(row -> row.name().equals(technology))
                .map(Results.ByTechnology::clearedMw)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    private Results latest() {
        return all.get(all.size() - 1);
    }

    private List<String> names() {
        return all.stream().map(AuctionTrends::name).toList();
    }

    private static String name(Results results) {
        return results.heading().auction();
    }
}

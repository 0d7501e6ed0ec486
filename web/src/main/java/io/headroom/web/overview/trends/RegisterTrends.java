package io.headroom.web.overview.trends;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Completion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EntryStatus;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.web.clearing.award.YearTotal;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.page.Formats;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sums up the Capacity and Trade Register as it stands. */
record RegisterTrends(List<RegisterEntry> entries) {
    private static final int COMPANIES_DRAWN = 10;

    private enum Progress {
        BUILT("Built"),
        PARTLY_BUILT("Partly built"),
        AWAITED("Not yet built"),
        LOST("Terminated");

        private final String label;

        Progress(String label) {
            this.label = label;
        }

        /** The register publishes an entry's completion, but not the MW that it has built. */
        static Progress of(RegisterEntry entry) {
            EntryStatus status = entry.status();
            return !entry.isUnfinished()
                    ? BUILT
                    : status != null && status.completion() == Completion.MINIMUM ? PARTLY_BUILT : AWAITED;
        }
    }

    Sheet committed() {
        return new Sheet(
                "Payments committed, by Capacity Year",
                "Every year of every award in the register, as it stands today. Each award is paid in its unit's own currency.",
                List.of("Capacity Year", "Held (MW)", "Paid in euro (€)", "Paid in sterling (£)"),
                YearTotal.byYear(entries).entrySet().stream()
                        .map(year -> List.of(
                                Sheet.Cell.of(year.getKey().toString()),
                                Trend.mw(year.getValue().mw().decimal()),
                                Sheet.Cell.of(year.getValue().euro(), 2),
                                Sheet.Cell.of(year.getValue().sterling(), 2)))
                        .toList());
    }

    /** Returns the Capacity Year for which most is held. */
    Optional<CapacityYear> fullestYear() {
        return YearTotal.byYear(entries).entrySet().stream()
                .max(Comparator.comparing(year -> year.getValue().mw()))
                .map(Map.Entry::getKey);
    }

    Optional<Trend> companies(CapacityYear year) {
        List<Map.Entry<String, YearTotal>> held = entries.stream()
                .filter(entry ->
                        entry.capacityYear().equals(year) && !entry.mw().isZero())
                .collect(Collectors.toMap(
                        entry -> entry.unit().company().name(), YearTotal::of, YearTotal::plus, TreeMap::new))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing((Map.Entry<String, YearTotal> company) ->
                                company.getValue().mw())
                        .reversed())
                .toList();
        BigDecimal total = held.stream()
                .map(Map.Entry::getValue)
                .reduce(YearTotal.NONE, YearTotal::plus)
                .mw()
                .decimal();
        Function<Map.Entry<String, YearTotal>, BigDecimal> share =
                company -> Trend.share(company.getValue().mw().decimal(), total);
        List<Map.Entry<String, YearTotal>> drawn =
                held.stream().limit(COMPANIES_DRAWN).toList();
        return held.stream()
                .findFirst()
                .map(largest -> new Trend(
                        largest.getKey() + " holds the most for " + year + ": " + share.apply(largest) + "% of the "
                                + Formats.mw(total) + " MW in the register.",
                        Trend.bars(
                                "The largest holders for " + year,
                                "De-rated capacity (MW)",
                                "company",
                                drawn.stream().map(Map.Entry::getKey).toList(),
                                List.of(
                                        BarChart.Series.of(
                                                "Existing",
                                                drawn,
                                                company -> company.getValue()
                                                        .existing()
                                                        .decimal()),
                                        BarChart.Series.of(
                                                "New",
                                                drawn,
                                                company -> company.getValue()
                                                        .newCapacity()
                                                        .decimal()))),
                        List.of(new Sheet(
                                "Shares by company",
                                "A unit counts toward the company that owns it today. Related companies are not combined.",
                                List.of("Company", "Held (MW)", "Share (%)"),
                                held.stream()
                                        .map(company -> List.of(
                                                Sheet.Cell.of(company.getKey()),
                                                Trend.mw(company.getValue().mw().decimal()),
                                                Sheet.Cell.of(share.apply(company), 1)))
                                        .toList()))));
    }

    Optional<Trend> delivery() {
        Map<String, Map<Progress, Megawatts>> byAuction = new LinkedHashMap<>();
        Map<Progress, Megawatts> all = new EnumMap<>(Progress.class);
        entries.stream()
                .filter(entry -> entry.isNew() && entry.yearOfAward() == 1)
                .sorted(Comparator.comparing(RegisterEntry::heldAt))
                .forEach(entry -> {
                    for (Map<Progress, Megawatts> sums : List.of(
                            all,
                            byAuction.computeIfAbsent(entry.auctionName(), any -> new EnumMap<>(Progress.class)))) {
                        sums.merge(Progress.of(entry), entry.mw(), Megawatts::plus);
                        sums.merge(Progress.LOST, entry.terms().mw().minus(entry.mw()), Megawatts::plus);
                    }
                });
        List<Map<Progress, Megawatts>> rows = List.copyOf(byAuction.values());
        return Optional.of(all)
                .filter(any -> !rows.isEmpty())
                .map(sums -> new Trend(
                        "Of " + Formats.mw(total(sums)) + " MW of New Capacity awarded, "
                                + Formats.mw(part(sums, Progress.BUILT)) + " MW is built and "
                                + Formats.mw(part(sums, Progress.LOST)) + " MW has been terminated.",
                        Trend.bars(
                                "New Capacity awarded, and what became of it",
                                "De-rated capacity (MW)",
                                "auction",
                                List.copyOf(byAuction.keySet()),
                                Stream.of(Progress.values())
                                        .map(progress ->
                                                BarChart.Series.of(progress.label, rows, row -> part(row, progress)))
                                        .toList()),
                        List.of(new Sheet(
                                "Awarded against delivered",
                                "In de-rated MW, for each award's first year. An award counts as built from 90%, or once its Long Stop Date has settled what it keeps, and as partly built from 50%.",
                                Stream.concat(
                                                Stream.of("Auction", "Awarded"),
                                                Stream.of(Progress.values()).map(progress -> progress.label))
                                        .toList(),
                                byAuction.entrySet().stream()
                                        .map(auction -> Stream.concat(
                                                        Stream.of(
                                                                Sheet.Cell.of(auction.getKey()),
                                                                Trend.mw(total(auction.getValue()))),
                                                        Stream.of(Progress.values())
                                                                .map(progress ->
                                                                        Trend.mw(part(auction.getValue(), progress))))
                                                .toList())
                                        .toList()))));
    }

    private static BigDecimal part(Map<Progress, Megawatts> sums, Progress progress) {
        return sums.getOrDefault(progress, Megawatts.ZERO).decimal();
    }

    private static BigDecimal total(Map<Progress, Megawatts> sums) {
        return sums.values().stream().reduce(Megawatts.ZERO, Megawatts::plus).decimal();
    }
}

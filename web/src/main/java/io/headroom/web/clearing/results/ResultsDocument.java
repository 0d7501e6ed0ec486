package io.headroom.web.clearing.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out {@link Results} as tables and charts. The pages and the workbook use the same tables. */
public record ResultsDocument(Results results) {
    private static final String MW_AXIS = "De-rated capacity (MW)";

    public String sentence() {
        Results.Sum sum = results.totals();
        long units = results.awards().stream().map(Results.Won::unit).distinct().count();
        return "This auction awarded " + Formats.mw(sum.clearedMw()) + " MW to " + Formats.of(units, "unit") + " for "
                + results.heading().capacityYear()
                + ", and cleared at " + Formats.euro(sum.clearingPrice()) + " per MW a year. "
                + (sum.shortfallMw().signum() > 0
                        ? "It fell short of what was needed in at least one area."
                        : results.areas().isEmpty() ? "" : "Every area got the capacity that it needed.");
    }

    public Map<String, String> facts() {
        Results.Heading heading = results.heading();
        Map<String, String> facts = new LinkedHashMap<>();
        if (heading.approvedAt() != null) {
            facts.put("Approved", IrishTime.show(Instant.parse(heading.approvedAt())) + ", Irish time");
        }
        facts.put(
                "Drawn from",
                "Run " + heading.run() + ", on version " + heading.finalPackVersion() + " of the Final pack");
        facts.put("Code version", heading.codeVersion().label());
        facts.put("Seed of the lot", heading.lotSeed());
        facts.put("SHA-256 of the run's input", heading.inputSha256());
        facts.put("SHA-256 of the run's result", heading.resultSha256());
        Optional.ofNullable(heading.auditHead()).ifPresent(head -> facts.put("Head of the audit trail", head));
        return facts;
    }

    /** Returns the list of runs, or null for results that were approved before Headroom listed them. */
    public @Nullable Sheet runs() {
        return results.runs() == null ? null : RunSummary.sheet(results.runs());
    }

    /** Whether there was more than one run, or anything changed after gate closure. */
    public boolean isEventful() {
        return Stream.ofNullable(results.runs())
                .flatMap(List::stream)
                .anyMatch(run -> run.run() > 1 || !run.changedInputs().isEmpty() || run.fittedOffers() > 0);
    }

    public Sheet areas() {
        return new Sheet(
                "Areas",
                "A Level 1 area's figures include those of its Level 2 areas.",
                List.of(
                        "Area",
                        "Net Required (MW)",
                        "Net Maximum (MW)",
                        "Cleared (MW)",
                        "Shortfall (MW)",
                        "Limit reached"),
                results.areas().stream()
                        .map(area -> List.of(
                                Sheet.Cell.of(area.name()),
                                mw(area.netRequiredMw()),
                                mw(area.netMaximumMw()),
                                mw(area.clearedMw()),
                                mw(area.shortfallMw()),
                                Sheet.Cell.of(
                                        switch (area.binding()) {
                                            case NONE -> "None";
                                            case MINIMUM ->
                                                area.shortfallMw().signum() > 0
                                                        ? "Too little could clear"
                                                        : "Its minimum";
                                            case MAXIMUM -> "Its maximum";
                                        })))
                        .toList());
    }

    public Sheet technologies() {
        return new Sheet(
                "Awards by technology",
                "The cost is for the Capacity Year. Each row is rounded by itself.",
                List.of("Technology", "Existing (MW)", "New (MW)", "Total (MW)", "Cost (€)"),
                results.technologies().stream()
                        .map(row -> List.of(
                                Sheet.Cell.of(row.name()),
                                mw(row.existingMw()),
                                mw(row.newMw()),
                                mw(row.clearedMw()),
                                Sheet.Cell.of(row.cost(), 2)))
                        .toList());
    }

    public Sheet awards() {
        return new Sheet(
                "Awards",
                "A row for each cleared pair. It is paid the greater of the clearing price and its own, per de-rated MW per year (assumption A15).",
                List.of(
                        "Unit",
                        "Name",
                        "Company",
                        "Technology",
                        "Area",
                        "Capacity",
                        "Years",
                        "Awarded (MW)",
                        "Currency",
                        "Price paid"),
                results.awards().stream()
                        .map(won -> List.of(
                                Sheet.Cell.of(won.unit()),
                                Sheet.Cell.of(won.name()),
                                Sheet.Cell.of(won.company()),
                                Sheet.Cell.of(won.technology()),
                                Sheet.Cell.of(requireNonNullElse(won.area(), "None")),
                                Sheet.Cell.of(won.capacity().label()),
                                Sheet.Cell.of(new BigDecimal(won.years()), 0),
                                mw(won.mw()),
                                Sheet.Cell.of(Formats.label(won.currency())),
                                Sheet.Cell.of(won.paymentPrice(), 2)))
                        .toList());
    }

    public BarChart areaChart() {
        List<Results.InArea> areas = results.areas();
        List<BarChart.Series> marks = new ArrayList<>(
                List.of(BarChart.Series.of("Net Required Quantity", areas, Results.InArea::netRequiredMw)));
        if (areas.stream().allMatch(area -> area.netMaximumMw() != null)) {
            marks.add(BarChart.Series.of("Net Maximum Quantity", areas, area -> requireNonNull(area.netMaximumMw())));
        }
        return new BarChart(
                "Each area against its limits",
                MW_AXIS,
                "area",
                areas.stream().map(Results.InArea::name).toList(),
                List.of(BarChart.Series.of("Cleared", areas, Results.InArea::clearedMw)),
                marks);
    }

    public BarChart technologyChart() {
        List<Results.ByTechnology> rows = results.technologies();
        return new BarChart(
                "Existing and New Capacity awarded",
                MW_AXIS,
                "technology",
                rows.stream().map(Results.ByTechnology::name).toList(),
                List.of(
                        BarChart.Series.of("Existing", rows, Results.ByTechnology::existingMw),
                        BarChart.Series.of("New", rows, Results.ByTechnology::newMw)),
                List.of());
    }

    byte[] workbook() {
        Results.Sum sum = results.totals();
        Sheet totals = new Sheet(
                "Totals",
                Stream.concat(
                                results.areas().stream()
                                        .filter(area -> area.shortfallCause() != null)
                                        .map(area -> area.name() + " is short. " + area.shortfallCause()),
                                results.warnings().stream()
                                        .map(warning -> warning.subject() + ": " + warning.message()))
                        .collect(Collectors.joining(" ")),
                List.of("Figure", "Value"),
                List.of(
                        List.of(
                                Sheet.Cell.of("Auction Clearing Price (€ per MW per year)"),
                                Sheet.Cell.of(sum.clearingPrice(), 2)),
                        List.of(Sheet.Cell.of("Capacity cleared (MW)"), mw(sum.clearedMw())),
                        List.of(Sheet.Cell.of("Existing Capacity (MW)"), mw(sum.existingMw())),
                        List.of(Sheet.Cell.of("New Capacity (MW)"), mw(sum.newMw())),
                        List.of(Sheet.Cell.of("Shortfall (MW)"), mw(sum.shortfallMw())),
                        List.of(Sheet.Cell.of("Cost in the Capacity Year (€)"), Sheet.Cell.of(sum.totalCost(), 2))));
        Sheet assumed = new Sheet(
                "Assumptions",
                "These rules are Headroom's reading, and not the Code's own words.",
                List.of("Mark", "Assumption"),
                Formats.assumptions(results.working()).stream()
                        .map(assumption -> List.of(Sheet.Cell.of(assumption.name()), Sheet.Cell.of(assumption.text())))
                        .toList());
        return Spreadsheet.of(
                "Auction results: " + results.heading().auction(),
                Site.disclaimer(results.heading().demonstration()),
                facts(),
                Stream.concat(Stream.of(totals, areas(), technologies(), awards(), assumed), Stream.ofNullable(runs()))
                        .toList());
    }

    private static Sheet.Cell mw(@Nullable BigDecimal megawatts) {
        return Sheet.Cell.of(megawatts, Megawatts.DECIMALS);
    }
}

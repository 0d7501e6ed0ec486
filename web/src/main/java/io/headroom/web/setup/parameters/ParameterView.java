package io.headroom.web.setup.parameters;

import io.headroom.core.auction.Slips;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.page.Chart;
import io.headroom.web.platform.page.Listing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Supplies the charts and tables with which a page shows an auction's parameters. */
public record ParameterView(CodeVersion version, Parameters values) {
    public Listing plantRules() {
        return ParameterListing.of(Section.PLANT_RULES, values);
    }

    public List<CurveTable> curves() {
        return values.pack().curves().stream().map(CurveTable::of).toList();
    }

    /** Returns what is lawful but unlikely in the caps and the exchange rate. */
    public List<String> doubts() {
        return values.terms() == null ? List.of() : Slips.inTerms(values.terms());
    }

    public Listing terms() {
        return ParameterListing.of(Section.TERMS, values);
    }

    /**
     * Returns one chart for all the curves that depend only on size, and a separate chart for each curve that also
     * depends on Maximum On Time.
     */
    public List<Chart> curveCharts() {
        return chartsOf(values.pack().curves());
    }

    static List<Chart> chartsOf(List<DeRatingCurve> curves) {
        BigDecimal end = pastTheLast(
                curves.stream().flatMap(curve -> edges(curve).stream()).sorted().toList(), 100);
        List<Chart> charts = new ArrayList<>();
        List<Chart.Line> bySize = curves.stream()
                .filter(curve -> curve.hours().isEmpty())
                .map(curve -> column(curve.technologyClass(), curve, 0, end))
                .toList();
        if (!bySize.isEmpty()) {
            charts.add(curveChart("Factor by size", bySize));
        }
        curves.stream()
                .filter(curve -> !curve.hours().isEmpty())
                .forEach(curve -> charts.add(curveChart(
                        curve.technologyClass() + ", by Maximum On Time",
                        IntStream.range(0, curve.hours().size())
                                .mapToObj(
                                        i -> column(Decimals.show(curve.hours().get(i)) + " h", curve, i, end))
                                .toList())));
        return charts;
    }

    public Chart arhlChart() {
        List<ArhlBand> bands = values.pack().arhlBands();
        List<BigDecimal> edges = bands.stream()
                .flatMap(band -> Stream.ofNullable(band.upToHours()))
                .toList();
        return new Chart(
                "ARHL De-Rating Factor by limit",
                "Annual Run Hours Limit (hours)",
                "Factor",
                List.of(steps(
                        "New combustion plant",
                        edges,
                        bands.stream().map(ArhlBand::factor).toList(),
                        pastTheLast(edges, Limits.HOURS_IN_YEAR))));
    }

    public Chart demandChart() {
        return new Chart(
                "Demand Curve",
                "De-rated capacity (MW)",
                "Price (€ per MW per year)",
                List.of(Chart.Line.of(values.demandCurve())));
    }

    private static Chart curveChart(String title, List<Chart.Line> lines) {
        return new Chart(title, "Initial Capacity (MW)", "Marginal De-Rating Factor", lines);
    }

    private static Chart.Line column(String name, DeRatingCurve curve, int column, BigDecimal end) {
        return steps(
                name,
                edges(curve),
                curve.bands().stream().map(band -> band.factors().get(column)).toList(),
                end);
    }

    private static List<BigDecimal> edges(DeRatingCurve curve) {
        return curve.bands().stream()
                .flatMap(band -> Stream.ofNullable(band.upTo()))
                .map(Megawatts::decimal)
                .toList();
    }

    private static Chart.Line steps(String name, List<BigDecimal> edges, List<BigDecimal> levels, BigDecimal end) {
        List<List<BigDecimal>> points = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            points.add(List.of(i == 0 ? BigDecimal.ZERO : edges.get(i - 1), levels.get(i)));
            points.add(List.of(i < edges.size() ? edges.get(i) : end, levels.get(i)));
        }
        return new Chart.Line(name, points);
    }

    /** Returns the value at which a chart stops drawing the last band, which has no upper edge. */
    private static BigDecimal pastTheLast(List<BigDecimal> edges, int ifNone) {
        return edges.isEmpty()
                ? new BigDecimal(ifNone)
                : edges.get(edges.size() - 1).multiply(new BigDecimal("1.15"));
    }
}

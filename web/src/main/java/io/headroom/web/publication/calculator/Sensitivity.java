package io.headroom.web.publication.calculator;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.Payment;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.page.Chart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chart and table of how a plant's de-rated MW change as one input varies and the other inputs stay fixed. Every
 * point is calculated by the qualification rules in {@code core}.
 */
public record Sensitivity(Chart chart, List<Row> rows) {
    private static final BigDecimal KILOWATT = new BigDecimal("0.001");
    private static final BigDecimal JUST_OVER = new BigDecimal("0.01");

    public record Row(BigDecimal input, Megawatts deRated, boolean asked) {
        public BigDecimal earns(BigDecimal price) {
            return new Payment(deRated, price, 1).yearly();
        }
    }

    static List<Sensitivity> of(CalculatorPlant plant, boolean mayBurn, CodeVersion version, DeRatingPack pack) {
        Qualification rules = new Qualification(version, pack);
        DeRatingCurve own = pack.curve(plant.technologyClass()).orElseThrow();
        List<DeRatingCurve> curves = Stream.concat(
                        Stream.of(own),
                        Stream.ofNullable(own.shortDuration()).flatMap(rule -> pack.curve(rule.useClass()).stream()))
                .toList();
        List<Sensitivity> sensitivities = new ArrayList<>();

        BigDecimal largest = plant.mw().decimal().multiply(new BigDecimal(2)).min(new BigDecimal(Limits.PLANT_MW));
        Stream<BigDecimal> edges = curves.stream()
                .flatMap(curve -> curve.bands().stream())
                .flatMap(band -> Stream.ofNullable(band.upTo()))
                .map(Megawatts::decimal);
        sensitivities.add(of(
                "By size",
                "Initial Capacity (MW)",
                plant.mw().decimal(),
                steps(edges, KILOWATT, largest),
                size -> plant.sized(size).under(rules)));

        if (own.needsOnTime()) {
            BigDecimal asked = requireNonNull(plant.onTime());
            List<BigDecimal> shortest = Stream.ofNullable(own.shortDuration())
                    .map(DeRatingCurve.ShortDuration::upToHours)
                    .toList();
            List<BigDecimal> columns =
                    curves.stream().flatMap(curve -> curve.hours().stream()).toList();
            BigDecimal longest =
                    beyond(Stream.of(columns, shortest, List.of(asked)).flatMap(List::stream));
            sensitivities.add(of(
                    "By Maximum On Time",
                    "Maximum On Time (hours)",
                    asked,
                    Stream.concat(columns.stream(), steps(shortest.stream(), JUST_OVER, longest)),
                    hours -> plant.lasting(hours).under(rules)));
        }
        List<BigDecimal> bands = pack.arhlBands().stream()
                .flatMap(band -> Stream.ofNullable(band.upToHours()))
                .toList();
        if (!bands.isEmpty() && mayBurn) {
            sensitivities.add(of(
                    "By run-hour limit",
                    "Annual Run Hours Limit (hours)",
                    plant.runHours(),
                    steps(
                            bands.stream(),
                            JUST_OVER,
                            beyond(Stream.concat(bands.stream(), Stream.ofNullable(plant.runHours())))),
                    hours -> plant.limitedTo(hours).under(rules)));
        }
        return sensitivities;
    }

    public String heads() {
        return ">" + chart.xLabel() + "|>De-rated (MW)|>Earns a year";
    }

    private static Sensitivity of(
            String title,
            String xLabel,
            @Nullable BigDecimal asked,
            Stream<BigDecimal> inputs,
            Function<BigDecimal, QualifiedCapacity> result) {
        Set<BigDecimal> all =
                Stream.concat(inputs, Stream.ofNullable(asked)).collect(Collectors.toCollection(TreeSet::new));
        List<Row> rows = all.stream()
                .map(input -> new Row(
                        input, result.apply(input).grossTotal().value(), asked != null && input.compareTo(asked) == 0))
                .toList();
        List<Chart.Line> lines = Stream.of(
                        line("De-rated capacity", rows.stream()),
                        line("This plant", rows.stream().filter(Row::asked)))
                .filter(line -> !line.points().isEmpty())
                .toList();
        return new Sensitivity(new Chart(title, xLabel, "De-rated capacity (MW)", lines), rows);
    }

    private static Chart.Line line(String name, Stream<Row> rows) {
        return new Chart.Line(
                name,
                rows.map(row -> List.of(row.input(), row.deRated().decimal())).toList());
    }

    /** The inputs to plot: zero, the end of the range, and a point on each side of every band edge in between. */
    private static Stream<BigDecimal> steps(Stream<BigDecimal> edges, BigDecimal least, BigDecimal end) {
        return Stream.concat(Stream.of(BigDecimal.ZERO, end), edges.flatMap(edge -> Stream.of(edge, edge.add(least))))
                .filter(input -> input.compareTo(end) <= 0);
    }

    private static BigDecimal beyond(Stream<BigDecimal> hours) {
        return hours.reduce(BigDecimal.ONE, BigDecimal::max)
                .multiply(new BigDecimal("1.5"))
                .min(new BigDecimal(Limits.HOURS_IN_YEAR));
    }
}

package io.headroom.web.platform.export;

import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.page.Chart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A line chart as boxes that a PDF's layout can place, since no script runs there. Each style gives a box's place in points. */
public record PrintedChart(Chart chart, List<String> strokes, List<Label> labels, List<Label> legend) {
    private static final int LEFT = 50;
    private static final int WIDTH = 420;
    private static final int HEIGHT = 170;
    private static final int MOST_TICKS = 6;
    private static final List<String> COLOURS = List.of(
            "#0b5563", "#b35900", "#5b3f9e", "#1d70b8", "#a8235a", "#3f6b12", "#505a5f", "#8a6d00", "#0b0c0c",
            "#00796b");
    private static final List<String> DASHES = List.of("solid", "dashed", "dotted");

    public record Label(String text, String style) {}

    public static PrintedChart of(Chart chart) {
        List<BigDecimal> across = ticks(chart, 0);
        List<BigDecimal> up = ticks(chart, 1);
        ToDoubleFunction<BigDecimal> x = value -> LEFT
                + WIDTH * value.doubleValue() / across.get(across.size() - 1).doubleValue();
        ToDoubleFunction<BigDecimal> y = value ->
                HEIGHT - HEIGHT * value.doubleValue() / up.get(up.size() - 1).doubleValue();
        List<String> strokes = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        List<Label> legend = new ArrayList<>();
        for (BigDecimal tick : up) {
            strokes.add(stroke(LEFT, y.applyAsDouble(tick), LEFT + WIDTH, y.applyAsDouble(tick), ".4pt solid #c9d2d4"));
            labels.add(
                    new Label(Decimals.show(tick), box(0, y.applyAsDouble(tick) - 5, LEFT - 4) + "text-align: right"));
        }
        across.forEach(tick -> labels.add(new Label(
                Decimals.show(tick), box(x.applyAsDouble(tick) - 25, HEIGHT + 3, 50) + "text-align: center")));
        for (int index = 0; index < chart.lines().size(); index++) {
            Chart.Line line = chart.lines().get(index);
            String pen = "1.2pt " + DASHES.get(index % DASHES.size()) + " " + COLOURS.get(index % COLOURS.size());
            legend.add(new Label(line.name(), "border-top: " + pen));
            for (int i = 1; i < line.points().size(); i++) {
                List<BigDecimal> from = line.points().get(i - 1);
                List<BigDecimal> to = line.points().get(i);
                strokes.add(stroke(
                        x.applyAsDouble(from.get(0)),
                        y.applyAsDouble(from.get(1)),
                        x.applyAsDouble(to.get(0)),
                        y.applyAsDouble(to.get(1)),
                        pen));
            }
        }
        return new PrintedChart(chart, strokes, labels, legend);
    }

    /** Returns round values from zero to just beyond the largest on one axis. */
    private static List<BigDecimal> ticks(Chart chart, int axis) {
        BigDecimal most = chart.lines().stream()
                .flatMap(line -> line.points().stream())
                .map(point -> point.get(axis))
                .reduce(new BigDecimal("0.01"), BigDecimal::max);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(most.precision() - most.scale() - 2);
        BigDecimal step = Stream.of(2, 5, 10, 20)
                .map(times -> power.multiply(new BigDecimal(times)))
                .filter(size -> size.multiply(new BigDecimal(MOST_TICKS)).compareTo(most) >= 0)
                .findFirst()
                .orElseThrow();
        return Stream.iterate(BigDecimal.ZERO, tick -> tick.subtract(step).compareTo(most) < 0, step::add)
                .toList();
    }

    private static String stroke(double fromX, double fromY, double toX, double toY, String pen) {
        return box(fromX, fromY, Math.hypot(toX - fromX, toY - fromY)) + "border-top: " + pen
                + (fromY == toY
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "; transform-origin: left top; transform: rotate(%.2fdeg)",
                                Math.toDegrees(Math.atan2(toY - fromY, toX - fromX))));
    }

    private static String box(double left, double top, double width) {
        return String.format(Locale.ROOT, "left: %.1fpt; top: %.1fpt; width: %.1fpt; ", left, top, width);
    }
}

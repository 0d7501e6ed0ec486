package io.headroom.web.platform.page;

import io.headroom.core.auction.DemandCurve;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The data for a line chart, which charts.js draws. The page always has the same figures in a table too. */
public record Chart(String title, String xLabel, String yLabel, List<Line> lines) {
    /** One line of the chart. Each point is a list of two numbers: x, then y. */
    public record Line(String name, List<List<BigDecimal>> points, boolean shaded) {
        public Line(String name, List<List<BigDecimal>> points) {
            this(name, points, false);
        }

        public Line withShade() {
            return new Line(name, points, true);
        }

        public static Line of(DemandCurve curve) {
            return new Line(
                    "Demand Curve",
                    curve.points().stream()
                            .map(point -> List.of(point.mw().decimal(), point.price()))
                            .toList());
        }

        /** Builds a stepped line with a step for each pair, as wide as the pair's MW and as high as its price. */
        public static <T> Line steps(
                String name, List<T> pairs, Function<T, Megawatts> width, Function<T, BigDecimal> height) {
            List<List<BigDecimal>> points = new ArrayList<>();
            Megawatts reached = Megawatts.ZERO;
            for (T pair : pairs) {
                points.add(List.of(reached.decimal(), height.apply(pair)));
                reached = reached.plus(width.apply(pair));
                points.add(List.of(reached.decimal(), height.apply(pair)));
            }
            return new Line(name, points);
        }
    }

    public String json() {
        return Json.write(this);
    }
}

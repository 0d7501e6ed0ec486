package io.headroom.web.platform.page;

import io.headroom.web.platform.text.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * The data for a stacked bar chart with marks across the bars, which charts.js draws. Each series has a value for each
 * row.
 */
public record BarChart(
        String title, String xLabel, String yLabel, List<String> rows, List<Series> bars, List<Series> marks) {
    public record Series(String name, List<BigDecimal> values) {
        public static <T> Series of(String name, List<T> rows, Function<T, BigDecimal> figure) {
            return new Series(name, rows.stream().map(figure).toList());
        }
    }

    public String json() {
        return Json.write(this);
    }
}

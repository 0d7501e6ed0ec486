package io.headroom.web.page;

import io.headroom.web.calc.Json;
import java.math.BigDecimal;
import java.util.List;

/** Stacked bars with marks across them, which charts.js draws. Each series has a value for each row. */
public record BarChart(
        String title, String xLabel, String yLabel, List<String> rows, List<Series> bars, List<Series> marks) {
    public record Series(String name, List<BigDecimal> values) {}

    public String json() {
        return Json.write(this);
    }
}

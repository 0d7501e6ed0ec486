package io.headroom.web.page;

import io.headroom.web.calc.Json;
import java.math.BigDecimal;
import java.util.List;

/** A line chart, which charts.js draws. The page always has the same figures in a table too. */
public record Chart(String title, String xLabel, String yLabel, List<Line> lines) {
    /** Each point is x, then y. */
    public record Line(String name, List<List<BigDecimal>> points) {}

    public String json() {
        return Json.write(this);
    }
}

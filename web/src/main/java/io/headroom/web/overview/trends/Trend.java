package io.headroom.web.overview.trends;

import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.BarChart;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** One page of the market over time: its answer in a sentence, a chart, and the tables behind them. */
public record Trend(String headline, BarChart chart, List<Sheet> sheets) {
    static BarChart bars(String title, String xLabel, String yLabel, List<String> rows, List<BarChart.Series> bars) {
        return new BarChart(title, xLabel, yLabel, rows, bars, List.of());
    }

    /** Returns a part of a whole in per cent, to one decimal. */
    static BigDecimal share(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? BigDecimal.ZERO : part.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP);
    }

    static Sheet.Cell mw(BigDecimal megawatts) {
        return Sheet.Cell.of(megawatts, Megawatts.DECIMALS);
    }
}

package io.headroom.web.publication.quantities;

import static java.util.Objects.requireNonNull;

import io.headroom.core.constraint.Quantities;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.page.BarChart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The constraint quantities of each area (F.4.1.1) as a page shows them, with their warnings and a chart of qualified
 * capacity against each area's limits.
 */
public record QuantitiesView(List<Quantities> areas) {
    public List<Warning> warnings() {
        return areas.stream().flatMap(area -> area.warnings().stream()).toList();
    }

    public BarChart chart() {
        List<BarChart.Series> marks = new ArrayList<>(List.of(
                series("Required Quantity", area -> area.required().value()),
                series("Awarded", area -> area.awarded().value())));
        if (areas.stream().allMatch(area -> area.maximum() != null)) {
            marks.add(series(
                    "Maximum Quantity", area -> requireNonNull(area.maximum()).value()));
        }
        return new BarChart(
                "Qualified capacity against each area's limits",
                "De-rated capacity (MW)",
                "area",
                areas.stream().map(area -> area.constraint().name()).toList(),
                List.of(
                        series(
                                "Qualified: existing",
                                area -> area.qualifiedExisting().value()),
                        series("Qualified: new", Quantities::qualifiedNew)),
                marks);
    }

    private BarChart.Series series(String name, Function<Quantities, Megawatts> figure) {
        return BarChart.Series.of(name, areas, figure.andThen(Megawatts::decimal));
    }
}

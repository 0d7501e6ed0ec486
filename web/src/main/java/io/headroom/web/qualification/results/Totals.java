package io.headroom.web.qualification.results;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Qualified capacity, summed over a group of units. */
public record Totals(String name, int units, Megawatts existing, Megawatts added, Megawatts total) {
    /**
     * The fewest units whose total is published. A total of fewer would come too near to revealing one unit's figures.
     */
    static final int FEWEST_UNITS = 3;

    static Totals of(String name, List<Assessment> decided) {
        Function<Function<Figures, Megawatts>, Megawatts> sum =
                figure -> decided.stream().map(Assessment::figures).map(figure).reduce(Megawatts.ZERO, Megawatts::plus);
        return new Totals(
                name,
                decided.size(),
                sum.apply(Figures::grossExisting),
                sum.apply(Figures::grossNew),
                sum.apply(Figures::grossTotal));
    }

    /**
     * Returns a row for each Technology Class. Classes with too few units are merged into one row, and the next
     * smallest classes join them until that row has enough units.
     */
    static List<Totals> byTechnology(List<Assessment> decided) {
        List<Map.Entry<String, List<Assessment>>> classes = new ArrayList<>(decided.stream()
                .collect(Collectors.groupingBy(unit -> unit.answers().technology(), TreeMap::new, Collectors.toList()))
                .entrySet());
        classes.sort(Comparator.comparingInt(group -> group.getValue().size()));
        List<Assessment> merged = new ArrayList<>();
        List<Totals> rows = new ArrayList<>();
        for (Map.Entry<String, List<Assessment>> group : classes) {
            if (group.getValue().size() < FEWEST_UNITS || (!merged.isEmpty() && merged.size() < FEWEST_UNITS)) {
                merged.addAll(group.getValue());
            } else {
                rows.add(of(group.getKey(), group.getValue()));
            }
        }
        rows.sort(Comparator.comparing(Totals::total).reversed());
        if (!merged.isEmpty()) {
            rows.add(of("Other classes", merged));
        }
        return rows;
    }

    public boolean isWithheld() {
        return units > 0 && units < FEWEST_UNITS;
    }
}

package io.headroom.web.publication.pack;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Sheet.Cell;
import io.headroom.web.setup.parameters.CurveTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out an Initial pack's de-rating curves, run-hour bands and tolerances as tables. */
final class DeRatingSheets {
    private static final int FACTOR = 3;
    private static final int MOST_CLASSES_ACROSS = 6;
    private static final int MOST_HOURS_ACROSS = 10;
    private static final String CURVE_NOTE =
            "Marginal De-Rating Factors (D.3.1.2(a)). One band's factor applies to the whole size.";

    private DeRatingSheets() {}

    static List<Sheet> of(CodeVersion version, DeRatingPack pack) {
        List<Sheet> sheets = new ArrayList<>();
        // Curves with the same size bands share a table, as they do in the published packs.
        pack.curves().stream()
                .filter(curve -> curve.hours().isEmpty())
                .collect(Collectors.groupingBy(
                        curve -> curve.bands().stream()
                                .map(DeRatingCurve.Band::upTo)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> {
                    for (int from = 0; from < alike.size(); from += MOST_CLASSES_ACROSS) {
                        sheets.add(curves(alike.subList(from, Math.min(alike.size(), from + MOST_CLASSES_ACROSS))));
                    }
                });
        pack.curves().stream()
                .filter(curve -> !curve.hours().isEmpty())
                .forEach(curve -> sheets.addAll(curves(List.of(curve)).inParts(MOST_HOURS_ACROSS)));
        if (version.deRatesRunHours()) {
            sheets.add(new Sheet(
                    "ARHL De-Rating Factors",
                    "For New Capacity that uses combustion, by its Annual Run Hours Limit (ARHL) (D.3.1.2(aA)).",
                    List.of("Limit (hours a year)", "Factor"),
                    pack.arhlBands().stream()
                            .map(band -> List.of(
                                    Cell.of(
                                            band.upToHours() == null
                                                    ? "Any higher limit, or none"
                                                    : "Up to " + Decimals.show(band.upToHours())),
                                    Cell.of(band.factor(), 2)))
                            .toList()));
        }
        sheets.add(new Sheet(
                "Tolerances",
                "A class that is not listed has none (E.8.2.6(g), (h)).",
                List.of("Tolerance Class", "Increase (%)", "Decrease (%)"),
                pack.tolerances().stream()
                        .map(row -> List.of(
                                Cell.of(row.toleranceClass()),
                                Cell.of(row.increase().movePointRight(2), 0),
                                Cell.of(row.decrease().movePointRight(2), 0)))
                        .toList()));
        return sheets;
    }

    private static Sheet curves(List<DeRatingCurve> alike) {
        List<CurveTable> tables = alike.stream().map(CurveTable::of).toList();
        boolean byHours = !alike.get(0).hours().isEmpty();
        List<String> classes =
                alike.stream().map(DeRatingCurve::technologyClass).toList();
        String rules = tables.stream()
                .filter(table -> table.shortDuration() != null)
                .map(table -> " " + table.technologyClass() + ": " + table.shortDuration() + ".")
                .collect(Collectors.joining());
        return new Sheet(
                "Factors: " + String.join(", ", classes),
                CURVE_NOTE + (byHours ? " The columns are Maximum On Time." : "") + rules,
                Stream.concat(
                                Stream.of("Initial Capacity (MW)"),
                                (byHours ? tables.get(0).columns() : classes).stream())
                        .toList(),
                IntStream.range(0, alike.get(0).bands().size())
                        .mapToObj(band -> Stream.concat(
                                        Stream.of(Cell.of(
                                                tables.get(0).bands().get(band).sizes())),
                                        alike.stream()
                                                .flatMap(curve -> curve.bands().get(band).factors().stream())
                                                .map(factor -> Cell.of(factor, FACTOR)))
                                .toList())
                        .toList());
    }
}

package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.upload.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out uploaded curves for their preview as the packs print them, with the draft's factor beside each that changes. */
final class CurveGrids {
    private static final int DECIMALS = 3;

    private static final BigDecimal JUMP = new BigDecimal(3);

    private CurveGrids() {}

    /** Curves with no hours share a grid if they have the same bands. */
    static List<Sheet> of(List<DeRatingCurve> curves, DeRatingPack draft) {
        return curves.stream()
                .collect(Collectors.groupingBy(
                        curve -> curve.hours().isEmpty() ? sizes(curve) : List.of(curve.technologyClass()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> grid(alike, draft))
                .toList();
    }

    static Cells outline(DeRatingCurve curve) {
        List<BigDecimal> factors = curve.bands().stream()
                .flatMap(band -> band.factors().stream())
                .sorted()
                .toList();
        return new Cells()
                .with("Bands", curve.bands().size())
                .with(
                        "Maximum On Time (hours)",
                        curve.hours().stream().map(Decimals::show).collect(Collectors.joining(", ")))
                .with("Lowest factor", Decimals.show(factors.get(0), DECIMALS))
                .with("Highest factor", Decimals.show(factors.get(factors.size() - 1), DECIMALS));
    }

    /** A factor that is several times its neighbour's has probably lost or gained a zero. */
    static List<String> jumps(DeRatingCurve curve) {
        List<String> sizes = sizes(curve);
        List<String> warnings = new ArrayList<>();
        for (int band = 1; band < sizes.size(); band++) {
            for (int column = 0; column < curve.bands().get(band).factors().size(); column++) {
                BigDecimal before = curve.bands().get(band - 1).factors().get(column);
                BigDecimal factor = curve.bands().get(band).factors().get(column);
                if (before.max(factor).compareTo(before.min(factor).multiply(JUMP)) > 0) {
                    warnings.add("The factor jumps from " + Decimals.show(before) + " to " + Decimals.show(factor)
                            + " in the band \"" + sizes.get(band) + "\".");
                }
            }
        }
        return warnings;
    }

    private static Sheet grid(List<DeRatingCurve> alike, DeRatingPack draft) {
        List<String> classes =
                alike.stream().map(DeRatingCurve::technologyClass).toList();
        List<String> sizes = sizes(alike.get(0));
        List<List<Sheet.Cell>> rows = sizes.stream()
                .<List<Sheet.Cell>>map(band -> new ArrayList<>(List.of(Sheet.Cell.of(band))))
                .toList();
        for (DeRatingCurve curve : alike) {
            Map<List<String>, BigDecimal> was = draft.curve(curve.technologyClass())
                    .map(CurveGrids::factors)
                    .orElse(Map.of());
            factors(curve)
                    .forEach((place, factor) ->
                            rows.get(sizes.indexOf(place.get(0))).add(cell(factor, was.getOrDefault(place, factor))));
        }
        return new Sheet(
                "Factors: " + String.join(", ", classes),
                "",
                Stream.concat(
                                Stream.of("Initial Capacity (MW)"),
                                (alike.get(0).hours().isEmpty()
                                                ? classes
                                                : CurveTable.of(alike.get(0)).columns())
                                        .stream())
                        .toList(),
                rows);
    }

    private static Sheet.Cell cell(BigDecimal now, BigDecimal was) {
        return new Sheet.Cell(
                (now.compareTo(was) == 0 ? "" : "(was " + Decimals.show(was, DECIMALS) + ") ")
                        + Decimals.show(now, DECIMALS),
                now,
                null);
    }

    /** Returns the factors by band and column. */
    private static Map<List<String>, BigDecimal> factors(DeRatingCurve curve) {
        CurveTable table = CurveTable.of(curve);
        Map<List<String>, BigDecimal> factors = new LinkedHashMap<>();
        for (int band = 0; band < curve.bands().size(); band++) {
            for (int column = 0; column < table.columns().size(); column++) {
                factors.put(
                        List.of(table.bands().get(band).sizes(), table.columns().get(column)),
                        curve.bands().get(band).factors().get(column));
            }
        }
        return factors;
    }

    private static List<String> sizes(DeRatingCurve curve) {
        return CurveTable.of(curve).bands().stream().map(CurveTable.Band::sizes).toList();
    }
}

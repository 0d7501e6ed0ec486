package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Decimals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A de-rating curve as a table for display, with a row for each band of sizes and its factors as text. */
public record CurveTable(
        String technologyClass, @Nullable String shortDuration, List<String> columns, List<Band> bands) {
    public record Band(String sizes, List<String> factors) {}

    public static CurveTable of(DeRatingCurve curve) {
        List<Band> bands = new ArrayList<>();
        String above = null;
        for (DeRatingCurve.Band band : curve.bands()) {
            String upTo = band.upTo() == null ? null : Decimals.show(band.upTo().decimal());
            String sizes = above == null
                    ? (upTo == null ? "Any" : "Up to " + upTo)
                    : "Above " + above + (upTo == null ? "" : " up to " + upTo);
            bands.add(new Band(
                    sizes,
                    band.factors().stream()
                            .map(factor -> Decimals.show(factor, 3))
                            .toList()));
            above = upTo;
        }
        DeRatingCurve.ShortDuration rule = curve.shortDuration();
        return new CurveTable(
                curve.technologyClass(),
                rule == null
                        ? null
                        : "With a Maximum On Time of " + Decimals.show(rule.upToHours()) + " hours or less, the "
                                + rule.useClass() + " curve applies",
                curve.hours().isEmpty()
                        ? List.of("Factor")
                        : curve.hours().stream()
                                .map(hours -> Decimals.show(hours) + " h")
                                .toList(),
                bands);
    }

    public String heads() {
        return "Initial Capacity (MW)|>" + String.join("|>", columns);
    }
}

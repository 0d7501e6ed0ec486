package io.headroom.web.setup.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The JSON form of a {@link DeRatingPack} in a published pack. It has the field names that the {@code calc} command
 * reads.
 */
public record DeRating(List<Curve> curves, List<ArhlBand> arhlBands, List<Tolerance> tolerances) {
    public record Curve(
            String technologyClass,
            @Nullable List<BigDecimal> hours,
            DeRatingCurve.@Nullable ShortDuration shortDuration,
            List<Band> bands) {}

    /** One band of a curve. It has {@code factors} if the curve has hours, and otherwise a single {@code factor}. */
    public record Band(
            @Nullable BigDecimal upToMw,
            @Nullable BigDecimal factor,
            @Nullable List<BigDecimal> factors) {}

    public static DeRating of(CodeVersion version, DeRatingPack pack) {
        return new DeRating(
                pack.curves().stream().map(DeRating::curve).toList(),
                version.deRatesRunHours() ? pack.arhlBands() : List.of(),
                pack.tolerances());
    }

    public DeRatingPack value() {
        return new DeRatingPack(
                curves.stream()
                        .map(curve -> new DeRatingCurve(
                                curve.technologyClass(),
                                requireNonNullElse(curve.hours(), List.of()),
                                curve.shortDuration(),
                                curve.bands().stream()
                                        .map(band -> new DeRatingCurve.Band(
                                                band.upToMw() == null ? null : Megawatts.of(band.upToMw()),
                                                band.factors() == null
                                                        ? List.of(requireNonNull(band.factor()))
                                                        : band.factors()))
                                        .toList()))
                        .toList(),
                arhlBands,
                tolerances);
    }

    private static Curve curve(DeRatingCurve curve) {
        boolean plain = curve.hours().isEmpty();
        return new Curve(
                curve.technologyClass(),
                plain ? null : curve.hours(),
                curve.shortDuration(),
                curve.bands().stream()
                        .map(band -> new Band(
                                band.upTo() == null ? null : band.upTo().decimal(),
                                plain ? band.factors().get(0) : null,
                                plain ? null : band.factors()))
                        .toList());
    }
}

package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.derating.Tolerance;
import java.math.BigDecimal;
import java.util.List;

/** Reads a de-rating pack and plant sizes from JSON. Qualification and delivery inputs share these parts. */
public record DeRatingJson(CodeVersion version) {
    /** Reads the field "pack" of an object. If the field is missing, records a fault and returns an empty pack. */
    public DeRatingPack packIn(JsonFields holder) {
        return requireNonNullElse(
                holder.require("pack").optionalObject("pack", this::pack),
                new DeRatingPack(List.of(), List.of(), List.of()));
    }

    private DeRatingPack pack(JsonFields pack) {
        return new DeRatingPack(
                pack.require("curves").objects("curves", DeRatingJson::curve),
                reads(pack, "arhlBands")
                        ? pack.objects(
                                "arhlBands",
                                band -> new ArhlBand(band.optionalNumber("upToHours"), band.number("factor")))
                        : List.of(),
                pack.objects("tolerances", DeRatingJson::tolerance));
    }

    public Size size(JsonFields size) {
        return new Size(
                size.require("mw").megawatts("mw"),
                size.optionalNumber("maxOnTimeHours"),
                reads(size, "runHourLimits") ? size.objects("runHourLimits", DeRatingJson::limit) : List.of(),
                reads(size, "arhlFactor") ? size.optionalNumber("arhlFactor") : null);
    }

    /** Returns whether to read a run-hour field. Before CMC_11_22 such a field is accepted but ignored. */
    private boolean reads(JsonFields fields, String runHourField) {
        return fields.readsIf(version.deRatesRunHours(), runHourField);
    }

    private static DeRatingCurve curve(JsonFields curve) {
        List<BigDecimal> hours = curve.numbers("hours");
        return new DeRatingCurve(
                curve.text("technologyClass"),
                hours,
                curve.optionalObject(
                        "shortDuration",
                        rule -> new DeRatingCurve.ShortDuration(rule.number("upToHours"), rule.text("useClass"))),
                curve.require("bands")
                        .objects(
                                "bands",
                                band -> new DeRatingCurve.Band(
                                        band.optionalMegawatts("upToMw"),
                                        hours.isEmpty()
                                                ? List.of(band.number("factor"))
                                                : band.require("factors").numbers("factors"))));
    }

    private static Tolerance tolerance(JsonFields tolerance) {
        return new Tolerance(
                tolerance.text("toleranceClass"),
                requireNonNullElse(tolerance.optionalNumber("increase"), BigDecimal.ZERO),
                requireNonNullElse(tolerance.optionalNumber("decrease"), BigDecimal.ZERO));
    }

    private static RunHourLimit limit(JsonFields limit) {
        int years = limit.whole("years", 1);
        boolean inPeriod = limit.has("hoursInPeriod");
        if (inPeriod == limit.has("hoursPerYear")) {
            limit.fault("hoursPerYear", "Give either \"hoursPerYear\" or \"hoursInPeriod\"");
            return new RunHourLimit(years, BigDecimal.ZERO, RunHourLimit.Basis.PER_YEAR);
        }
        return inPeriod
                ? new RunHourLimit(years, limit.number("hoursInPeriod"), RunHourLimit.Basis.IN_PERIOD)
                : new RunHourLimit(years, limit.number("hoursPerYear"), RunHourLimit.Basis.PER_YEAR);
    }
}

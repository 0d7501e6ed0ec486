package io.headroom.core.qualification;

import static io.headroom.core.derating.Curves.band;
import static io.headroom.core.derating.Curves.decimals;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;

/** A small pack, and plant to put through it. */
final class Examples {
    static final DeRatingPack PACK = new DeRatingPack(
            List.of(
                    new DeRatingCurve(
                            "Gas Turbine",
                            List.of(),
                            null,
                            List.of(band("50", "0.9"), band("100", "0.85"), band(null, "0.8"))),
                    new DeRatingCurve("Wind", List.of(), null, List.of(band(null, "0.1"))),
                    new DeRatingCurve("Storage", decimals("1", "4"), null, List.of(band(null, "0.1", "0.3"))),
                    new DeRatingCurve(
                            "Demand",
                            List.of(),
                            new DeRatingCurve.ShortDuration(new BigDecimal(6), "Storage"),
                            List.of(band(null, "0.75")))),
            List.of(
                    new ArhlBand(new BigDecimal(500), new BigDecimal("0.14")),
                    new ArhlBand(new BigDecimal(1500), new BigDecimal("0.43")),
                    new ArhlBand(null, BigDecimal.ONE)),
            List.of(new Tolerance("Wide", new BigDecimal("0.05"), new BigDecimal("0.1"))));

    private Examples() {}

    static Size size(String mw, RunHourLimit... limits) {
        return new Size(Megawatts.of(mw), null, List.of(limits), null);
    }

    static Size lasting(String mw, String hours) {
        return new Size(Megawatts.of(mw), new BigDecimal(hours), List.of(), null);
    }

    static RunHourLimit yearly(int years, int hours) {
        return new RunHourLimit(years, new BigDecimal(hours), RunHourLimit.Basis.PER_YEAR);
    }

    static Plant plant(String technologyClass, Size existing, Size total) {
        return plant(technologyClass, existing, total, Nomination.IN_FULL, "0");
    }

    static Plant plant(String technologyClass, Size existing, Size total, Nomination nomination, String firmAccess) {
        return new Plant(
                "P",
                technologyClass,
                "Wide",
                technologyClass.equals("Wind"),
                technologyClass.equals("Gas Turbine"),
                existing,
                total,
                nomination,
                Megawatts.of(firmAccess));
    }

    static CandidateUnit unit(UnitKind kind, Plant... plants) {
        return new CandidateUnit("U", kind, List.of(plants), List.of(), false);
    }

    static CapacityMarketUnit cmu(String awarded, CandidateUnit... units) {
        return new CapacityMarketUnit("CMU", List.of(units), 10, Megawatts.of(awarded));
    }

    static QualifiedCapacity qualify(CapacityMarketUnit cmu) {
        return new Qualification(CodeVersion.latest(), PACK).qualify(cmu);
    }

    static QualifiedCapacity qualify(Plant plant) {
        return qualify(cmu("0", unit(UnitKind.GENERATOR, plant)));
    }
}

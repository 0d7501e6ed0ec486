package io.headroom.web.launcher.demo;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the parameters of the demo's auctions. The de-rating curves are made up, but have the shape of the published
 * curves.
 */
final class DemoParameters {
    static final String GAS = "Gas Turbine";
    static final String STEAM = "Steam Turbine";
    static final String HYDRO = "Hydro";
    static final String STORAGE = "Other Storage";
    static final String WIND = "Wind";
    static final String SOLAR = "Solar";
    static final String DEMAND = "Demand Side Unit";
    static final String INTERCONNECTOR = "Interconnector";

    private static final int BAND_MW = 25;
    private static final int BANDS = 20;

    private DemoParameters() {}

    static Parameters of(CapacityYear year, int requirementMw, int awardedMw) {
        BigDecimal toBuy = new BigDecimal(requirementMw - awardedMw);
        List<DeRatingCurve> curves = List.of(
                falling(GAS, List.of(), 6, 910),
                falling(STEAM, List.of(), 7, 850),
                falling(HYDRO, List.of(), 5, 780),
                falling(INTERCONNECTOR, List.of(), 3, 600),
                falling(STORAGE, numbers("0.5", "1", "2", "4", "6", "8"), 1, 45, 85, 160, 300, 420, 510),
                new DeRatingCurve(
                        DEMAND,
                        List.of(),
                        new DeRatingCurve.ShortDuration(new BigDecimal(6), STORAGE),
                        falling(DEMAND, List.of(), 4, 720).bands()),
                level(WIND, "0.07"),
                level(SOLAR, "0.05"));
        return new Parameters(
                new DeRatingPack(
                        curves,
                        List.of(
                                new ArhlBand(new BigDecimal(500), new BigDecimal("0.14")),
                                new ArhlBand(new BigDecimal(1500), new BigDecimal("0.43")),
                                new ArhlBand(null, BigDecimal.ONE)),
                        List.of(
                                new Tolerance(DEMAND, BigDecimal.ZERO, BigDecimal.ONE),
                                new Tolerance(INTERCONNECTOR, BigDecimal.ZERO, new BigDecimal("0.1")))),
                new AuctionTerms(
                        Megawatts.of(new BigDecimal(requirementMw)),
                        new BigDecimal(165_000),
                        new BigDecimal(55_000),
                        new BigDecimal("0.86"),
                        BigDecimal.ZERO),
                new DemandCurve(List.of(
                        point(toBuy, "0", 165_000),
                        point(toBuy, "0.925", 165_000),
                        point(toBuy, "1", 110_000),
                        point(toBuy, "1.15", 0))),
                new RateSchedule(List.of(
                        rate(null, 20_000),
                        rate(LocalDate.of(year.startYear() - 1, 9, 1), 40_000),
                        rate(LocalDate.of(year.startYear(), 10, 1), 50_000))),
                PlantRules.DEFAULT);
    }

    /** Parameters whose gas turbine factors at 100 and 200 MW match the workshop slides of CMC_12_21. */
    static Parameters ofTheSlides(CapacityYear year) {
        Parameters usual = of(year, 7300, 7000);
        DeRatingCurve gas = new DeRatingCurve(
                GAS,
                List.of(),
                null,
                List.of(
                        band("50", "0.912"),
                        band("100", "0.904"),
                        band("200", "0.89"),
                        new DeRatingCurve.Band(null, numbers("0.85"))));
        return usual.withArhlBands(List.of())
                .withCurves(usual.pack().curves().stream()
                        .map(curve -> curve.technologyClass().equals(GAS) ? gas : curve)
                        .toList());
    }

    private static DeRatingCurve.Band band(String upTo, String factor) {
        return new DeRatingCurve.Band(Megawatts.of(upTo), numbers(factor));
    }

    /**
     * Builds a curve whose factors fall as size rises. Each column begins at its value in {@code starts} and falls by
     * {@code step} in each band; both are in thousandths.
     */
    private static DeRatingCurve falling(String technologyClass, List<BigDecimal> hours, int step, int... starts) {
        return new DeRatingCurve(
                technologyClass,
                hours,
                null,
                IntStream.range(0, BANDS)
                        .mapToObj(band -> new DeRatingCurve.Band(
                                band == BANDS - 1 ? null : Megawatts.of(new BigDecimal(BAND_MW * (band + 1))),
                                IntStream.of(starts)
                                        .mapToObj(start -> BigDecimal.valueOf(start - (long) step * band, 3))
                                        .toList()))
                        .toList());
    }

    private static DeRatingCurve level(String technologyClass, String factor) {
        return new DeRatingCurve(
                technologyClass, List.of(), null, List.of(new DeRatingCurve.Band(null, numbers(factor))));
    }

    private static List<BigDecimal> numbers(String... values) {
        return Stream.of(values).map(BigDecimal::new).toList();
    }

    private static DemandCurve.Point point(BigDecimal toBuy, String share, int price) {
        return new DemandCurve.Point(Megawatts.of(toBuy.multiply(new BigDecimal(share))), new BigDecimal(price));
    }

    private static RateSchedule.Rate rate(@Nullable LocalDate from, int euro) {
        return new RateSchedule.Rate(from, new BigDecimal(euro), new BigDecimal(euro));
    }
}

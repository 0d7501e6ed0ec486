package io.headroom.persistence.setup.parameters;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Megawatts;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The database rows in which {@link Parameters} are stored, with the conversions between de-rating curves and their
 * rows.
 */
final class ParameterRows {
    private ParameterRows() {}

    @Embeddable
    public record Factor(
            String technologyClass,
            @Nullable Megawatts upToMw,
            @Nullable BigDecimal hours,
            BigDecimal factor) {}

    @Embeddable
    public record ShortDurationRule(String technologyClass, BigDecimal upToHours, String useClass) {}

    @Embeddable
    public record RunHourBand(@Nullable BigDecimal upToHours, BigDecimal factor) {}

    @Embeddable
    public record ClassTolerance(String toleranceClass, BigDecimal increase, BigDecimal decrease) {}

    @Embeddable
    public record DemandPoint(Megawatts mw, BigDecimal price) {}

    @Embeddable
    public record DatedRate(@Nullable LocalDate appliesFrom, BigDecimal security, BigDecimal termination) {}

    @Embeddable
    public record Terms(
            Megawatts capacityRequirement,
            BigDecimal auctionPriceCap,
            BigDecimal existingCapacityPriceCap,
            BigDecimal gbpPerEur,
            BigDecimal offerPriceClearanceRatio) {
        static Terms of(AuctionTerms terms) {
            return new Terms(
                    terms.capacityRequirement(),
                    terms.auctionPriceCap(),
                    terms.existingCapacityPriceCap(),
                    terms.gbpPerEur(),
                    terms.offerPriceClearanceRatio());
        }

        AuctionTerms value() {
            return new AuctionTerms(
                    capacityRequirement,
                    auctionPriceCap,
                    existingCapacityPriceCap,
                    gbpPerEur,
                    offerPriceClearanceRatio);
        }
    }

    static Stream<Factor> factors(DeRatingCurve curve) {
        return curve.bands().stream()
                .flatMap(band -> IntStream.range(0, band.factors().size())
                        .mapToObj(i -> new Factor(
                                curve.technologyClass(),
                                band.upTo(),
                                curve.hours().isEmpty() ? null : curve.hours().get(i),
                                band.factors().get(i))));
    }

    static Stream<ShortDurationRule> rule(DeRatingCurve curve) {
        return Stream.ofNullable(curve.shortDuration())
                .map(rule -> new ShortDurationRule(curve.technologyClass(), rule.upToHours(), rule.useClass()));
    }

    static List<DeRatingCurve> curves(List<Factor> factors, List<ShortDurationRule> rules) {
        return factors.stream()
                .collect(Collectors.groupingBy(Factor::technologyClass, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> curve(rows, rules))
                .toList();
    }

    private static DeRatingCurve curve(List<Factor> rows, List<ShortDurationRule> rules) {
        String technologyClass = rows.get(0).technologyClass();
        List<BigDecimal> hours = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.hours()))
                .distinct()
                .toList();
        int width = Math.max(1, hours.size());
        List<DeRatingCurve.Band> bands = IntStream.range(0, rows.size() / width)
                .mapToObj(band -> rows.subList(band * width, (band + 1) * width))
                .map(band -> new DeRatingCurve.Band(
                        band.get(0).upToMw(), band.stream().map(Factor::factor).toList()))
                .toList();
        return new DeRatingCurve(
                technologyClass,
                hours,
                rules.stream()
                        .filter(rule -> rule.technologyClass().equals(technologyClass))
                        .findFirst()
                        .map(rule -> new DeRatingCurve.ShortDuration(rule.upToHours(), rule.useClass()))
                        .orElse(null),
                bands);
    }
}

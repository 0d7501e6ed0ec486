package io.headroom.web.clearing.run;

import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every limit on a unit's offer, as a run records them, so that {@code verify} can check and fit the offer again [A10].
 *
 * @param ownCap the unit's own price cap for Existing Capacity, in euro, if it has one
 */
public record RecordedLimits(
        boolean demandSide,
        BigDecimal firmOfferRequirementMw,
        BigDecimal netExistingMw,
        BigDecimal netNewMw,
        int maximumCapacityDurationYears,
        int existingYears,
        @Nullable BigDecimal ownCap,
        int startYear,
        BigDecimal grossExistingMw,
        BigDecimal grossTotalMw,
        List<Held> laterAwards,
        PackSnapshot.Terms terms) {
    /** What the unit holds for the Capacity Year that starts in {@code startYear}. */
    public record Held(int startYear, BigDecimal mw, BigDecimal undeliveredMw) {}

    static RecordedLimits of(OfferLimits limits) {
        LaterYears later = limits.laterYears();

        return new RecordedLimits(
                limits.demandSide(),
                limits.firmOfferRequirement().decimal(),
                limits.netExisting().decimal(),
                limits.netNew().decimal(),
                limits.maximumCapacityDurationYears(),
                limits.existingYears(),
                limits.ownCap(),
                later.first().startYear(),
                later.grossExisting().decimal(),
                later.grossTotal().decimal(),
                new TreeMap<>(later.awarded())
                        .entrySet().stream()
                                .map(year -> new Held(
                                        year.getKey().startYear(),
                                        year.getValue().decimal(),
                                        later.undelivered()
                                                .getOrDefault(year.getKey(), Megawatts.ZERO)
                                                .decimal()))
                                .toList(),
                PackSnapshot.Terms.of(limits.terms()));
    }

    public OfferLimits value(Currency currency) {
        return new OfferLimits(
                currency,
                demandSide,
                Megawatts.of(firmOfferRequirementMw),
                Megawatts.of(netExistingMw),
                Megawatts.of(netNewMw),
                maximumCapacityDurationYears,
                new LaterYears(
                        new CapacityYear(startYear),
                        Megawatts.of(grossTotalMw),
                        byYear(Held::mw),
                        Megawatts.of(grossExistingMw),
                        byYear(Held::undeliveredMw)),
                terms.value(),
                ownCap,
                existingYears);
    }

    private Map<CapacityYear, Megawatts> byYear(Function<Held, BigDecimal> figure) {
        return laterAwards.stream()
                .collect(Collectors.toMap(
                        held -> new CapacityYear(held.startYear()), held -> Megawatts.of(figure.apply(held))));
    }
}

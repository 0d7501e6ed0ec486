package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.clearing.offer.Receipt;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An offer as it was fitted to limits that changed after gate closure [A10]. With its {@link RunUnit}, it holds all those
 * limits, so that the fitting can be repeated from a bundle.
 *
 * @param ownCap the unit's own price cap for Existing Capacity, in euro, if it has one
 */
public record FittedOffer(
        List<Receipt.Line> pairs,
        boolean demandSide,
        @Nullable BigDecimal ownCap,
        BigDecimal grossExistingMw,
        BigDecimal grossTotalMw,
        List<Held> laterAwards,
        int existingYears) {
    /** What the unit holds for the Capacity Year that starts in {@code startYear}. */
    public record Held(int startYear, BigDecimal mw, BigDecimal undeliveredMw) {}

    static FittedOffer of(OfferLimits limits, List<CapacityPair> fitted) {
        LaterYears later = limits.laterYears();
        return new FittedOffer(
                fitted.stream().map(Receipt.Line::of).toList(),
                limits.demandSide(),
                limits.ownCap(),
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
                limits.existingYears());
    }

    /** Fits the unit's receipt to the recorded limits again. */
    public List<Receipt.Line> again(RunUnit unit, CapacityYear first, AuctionTerms terms) {
        LaterYears later = new LaterYears(
                first,
                Megawatts.of(grossTotalMw),
                byYear(Held::mw),
                Megawatts.of(grossExistingMw),
                byYear(Held::undeliveredMw));
        return new OfferLimits(
                        unit.currency(),
                        demandSide,
                        Megawatts.of(unit.firmOfferRequirementMw()),
                        Megawatts.of(unit.netExistingMw()),
                        Megawatts.of(unit.netNewMw()),
                        unit.maximumCapacityDurationYears(),
                        later,
                        terms,
                        ownCap,
                        existingYears)
                .fit(requireNonNull(unit.receipt()).offered()).stream()
                        .map(Receipt.Line::of)
                        .toList();
    }

    private Map<CapacityYear, Megawatts> byYear(Function<Held, BigDecimal> figure) {
        return laterAwards.stream()
                .collect(Collectors.toMap(
                        held -> new CapacityYear(held.startYear()), held -> Megawatts.of(figure.apply(held))));
    }
}

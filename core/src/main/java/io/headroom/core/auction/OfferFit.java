package io.headroom.core.auction;

import io.headroom.core.auction.CapacityPair.Capacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Changes an offer as little as its limits require, in five steps [A10]. Prices stay in the unit's own currency. */
record OfferFit(OfferLimits limits) {
    private static final BigDecimal CENT = new BigDecimal("0.01");

    List<CapacityPair> of(List<CapacityPair> offered) {
        List<CapacityPair> pairs = withinQuantities(offered);
        meetFirmOfferRequirement(pairs);
        raisePrices(pairs);
        lowerPrices(pairs);
        // A cap of a few cents leaves no room for several rising prices.
        return pairs.stream().anyMatch(fitted -> fitted.pair().price().signum() < 0)
                ? limits.defaultOffer().stream().toList()
                : List.copyOf(pairs);
    }

    /** Steps 1 and 2. The cheapest pairs take their room in each year first, so any excess comes off the dearest. */
    private List<CapacityPair> withinQuantities(List<CapacityPair> offered) {
        List<CapacityPair> kept = new ArrayList<>();
        for (CapacityPair next : offered) {
            Capacity capacity = next.capacity();
            boolean isNew = capacity == Capacity.NEW;
            int years = Math.min(
                    next.pair().years(), isNew ? limits.maximumCapacityDurationYears() : limits.existingYears());
            Megawatts mw = next.pair().mw();
            for (int later = 0; later < years; later++) {
                Optional<Megawatts> room = later == 0
                        ? Optional.of(isNew ? limits.netNew() : limits.netExisting())
                        : limits.laterYears().room(later, capacity);
                if (room.isPresent()) {
                    mw = mw.min(room.get().minus(CapacityPair.reaching(later, capacity, kept)));
                }
            }
            if (mw.isAbove(Megawatts.ZERO)) {
                kept.add(new CapacityPair(
                        capacity,
                        new Offer.Pair(next.pair().price(), mw, next.pair().flexible(), years)));
            }
        }
        return kept;
    }

    /** Step 3. */
    private void meetFirmOfferRequirement(List<CapacityPair> pairs) {
        if (!missing(pairs).isZero()) {
            if (pairs.size() == OfferLimits.MOST_PAIRS) {
                pairs.remove(pairs.size() - 1);
            }
            pairs.add(
                    (int) pairs.stream()
                            .filter(pair -> pair.capacity() == Capacity.EXISTING)
                            .count(),
                    new CapacityPair(
                            Capacity.EXISTING,
                            new Offer.Pair(limits.existingCap().value(), missing(pairs), true, 1)));
        }
    }

    private Megawatts missing(List<CapacityPair> pairs) {
        return limits.firmOfferRequirement()
                .minus(CapacityPair.reaching(0, Capacity.EXISTING, pairs))
                .atLeastZero();
    }

    /** Step 4. */
    private void raisePrices(List<CapacityPair> pairs) {
        for (int i = 1; i < pairs.size(); i++) {
            BigDecimal before = pairs.get(i - 1).pair().price();
            BigDecimal price = pairs.get(i).pair().price().max(before);
            while (!isBelow(before, price)) {
                price = price.add(CENT);
            }
            reprice(pairs, i, price);
        }
    }

    /** Step 5. */
    private void lowerPrices(List<CapacityPair> pairs) {
        for (int i = pairs.size() - 1; i >= 0; i--) {
            Worked<BigDecimal> cap = pairs.get(i).capacity() == Capacity.NEW ? limits.newCap() : limits.existingCap();
            BigDecimal price = pairs.get(i).pair().price().min(cap.value());
            if (i + 1 < pairs.size()) {
                BigDecimal next = pairs.get(i + 1).pair().price();
                price = price.min(next);
                while (!isBelow(price, next)) {
                    price = price.subtract(CENT);
                }
            }
            reprice(pairs, i, price);
        }
    }

    /** Two sterling prices can round to one euro price, and the engine sees only the euro. */
    private boolean isBelow(BigDecimal price, BigDecimal other) {
        return limits.inEuro(price).compareTo(limits.inEuro(other)) < 0;
    }

    private static void reprice(List<CapacityPair> pairs, int index, BigDecimal price) {
        CapacityPair was = pairs.get(index);
        pairs.set(
                index,
                new CapacityPair(
                        was.capacity(),
                        new Offer.Pair(
                                price,
                                was.pair().mw(),
                                was.pair().flexible(),
                                was.pair().years())));
    }
}

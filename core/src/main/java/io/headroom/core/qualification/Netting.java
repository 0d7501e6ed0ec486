package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;

/**
 * Deducts a unit's awards for one Capacity Year from its gross capacity, like from like [A7]. An undelivered award comes
 * off New Capacity, as far as there is any, and all the rest comes off Existing Capacity.
 *
 * @param undelivered the part of {@code awarded} that is New Capacity and is not yet counted as existing
 */
public record Netting(Megawatts grossExisting, Megawatts grossNew, Megawatts awarded, Megawatts undelivered) {
    public Megawatts againstExisting() {
        return awarded.minus(undelivered.min(grossNew));
    }

    public Megawatts netExisting() {
        return grossExisting.minus(againstExisting()).atLeastZero();
    }

    public Megawatts netNew() {
        return grossExisting.plus(grossNew).minus(awarded).minus(netExisting()).atLeastZero();
    }

    Megawatts firmOfferRequirement(Megawatts deRatedFirmAccess) {
        return netExisting().min(deRatedFirmAccess.minus(againstExisting())).atLeastZero();
    }
}

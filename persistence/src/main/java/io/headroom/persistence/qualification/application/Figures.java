package io.headroom.persistence.qualification.application;

import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import jakarta.persistence.Embeddable;

/** The MW figures of a {@link QualifiedCapacity}, stored without their working. */
@Embeddable
public record Figures(
        Megawatts grossExisting,
        Megawatts grossNew,
        Megawatts grossTotal,
        Megawatts firmAccess,
        Megawatts netExisting,
        Megawatts netNew,
        Megawatts firmOfferRequirement) {
    public static Figures of(QualifiedCapacity capacity) {
        return new Figures(
                capacity.grossExisting().value(),
                capacity.grossNew().value(),
                capacity.grossTotal().value(),
                capacity.deRatedFirmAccess().value(),
                capacity.netExisting().value(),
                capacity.netNew().value(),
                capacity.firmOfferRequirement().value());
    }
}

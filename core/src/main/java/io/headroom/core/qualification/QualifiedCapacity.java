package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.util.List;
import java.util.stream.Stream;

/**
 * The result of qualifying a Capacity Market Unit, with the working of each figure. The gross figures are its de-rated
 * capacity, the net figures are what it may still offer after earlier awards, and the Firm Offer Requirement is what it
 * must offer.
 */
public record QualifiedCapacity(
        Worked<Megawatts> grossExisting,
        Worked<Megawatts> grossNew,
        Worked<Megawatts> grossTotal,
        Worked<Megawatts> deRatedFirmAccess,
        Worked<Megawatts> netExisting,
        Worked<Megawatts> netNew,
        Worked<Megawatts> firmOfferRequirement,
        List<Warning> warnings) {
    public QualifiedCapacity {
        warnings = List.copyOf(warnings);
    }

    /** The working of each figure, in the order in which they build on each other. */
    public List<Step> working() {
        return Stream.of(
                        grossExisting,
                        grossNew,
                        grossTotal,
                        deRatedFirmAccess,
                        netExisting,
                        netNew,
                        firmOfferRequirement)
                .map(Worked::step)
                .toList();
    }
}

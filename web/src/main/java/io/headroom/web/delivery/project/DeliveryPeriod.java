package io.headroom.web.delivery.project;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Delivery;
import io.headroom.core.delivery.DeliveryInput;
import io.headroom.core.delivery.EntryResult;
import io.headroom.persistence.clearing.award.RegisterEntry;
import java.util.List;
import java.util.Optional;

/** A run of consecutive Capacity Years for which a unit's delivery assessment is the same, so that it is shown once. */
record DeliveryPeriod(CapacityYear first, CapacityYear last, DeliveryInput input, Delivery delivery) {
    String years() {
        return first.through(last);
    }

    Optional<EntryResult> resultOf(NewAward award) {
        return delivery.entries().stream()
                .filter(result -> result.entry().id().equals(award.name()))
                .findFirst();
    }

    List<RegisterEntry> entriesOf(NewAward award) {
        return award.entries().stream()
                .filter(entry -> entry.capacityYear().compareTo(first) >= 0
                        && entry.capacityYear().compareTo(last) <= 0)
                .toList();
    }
}

package io.headroom.persistence.registration.unit;

import io.headroom.core.quantity.Currency;
import org.jspecify.annotations.Nullable;

/** The details of a registered unit that its participant can change. The reference is its connection point or meter point. */
public record UnitDetails(
        String name,
        long nodeId,
        Technology technology,
        boolean clean,
        Currency currency,
        @Nullable String reference) {}

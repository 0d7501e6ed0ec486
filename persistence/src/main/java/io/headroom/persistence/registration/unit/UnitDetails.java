package io.headroom.persistence.registration.unit;

import io.headroom.core.quantity.Currency;

/** What a participant can change about a unit. */
public record UnitDetails(String name, long nodeId, Technology technology, boolean clean, Currency currency) {}

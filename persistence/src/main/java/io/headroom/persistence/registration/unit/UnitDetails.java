package io.headroom.persistence.registration.unit;

import io.headroom.core.quantity.Currency;

/** The details of a registered unit that its participant can change. */
public record UnitDetails(String name, long nodeId, Technology technology, boolean clean, Currency currency) {}

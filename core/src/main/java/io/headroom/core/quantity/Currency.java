package io.headroom.core.quantity;

/** The currencies of the Single Electricity Market. */
public enum Currency {
    EUR,
    GBP
}

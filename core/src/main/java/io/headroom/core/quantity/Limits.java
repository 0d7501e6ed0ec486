package io.headroom.core.quantity;

/**
 * The largest values that Headroom accepts as input. Anything larger is assumed to be a typing mistake. These limits
 * are Headroom's own, not the Code's.
 */
public final class Limits {
    /** The most MW for one plant, which is more than the whole island's peak demand. */
    public static final int PLANT_MW = 10_000;

    /** The most MW for an area or a whole market, which is over a hundred times the island's peak demand. */
    public static final int MARKET_MW = 1_000_000;

    /** The most MW in one pair. It is high because one pair may stand for a whole fleet of units. */
    public static final int PAIR_MW = 100_000;

    public static final int AREAS = 50;

    /** The hours in a leap year. */
    public static final int HOURS_IN_YEAR = 8_784;

    public static final int YEARS = 50;

    /** The highest price per de-rated MW, which is many times the highest price cap so far. */
    public static final int PRICE = 10_000_000;

    private Limits() {}
}

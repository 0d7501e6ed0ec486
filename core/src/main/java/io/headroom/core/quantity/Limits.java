package io.headroom.core.quantity;

/** Beyond these, a value is taken for a slip of the hand. They are Headroom's, not the Code's. */
public final class Limits {
    /** More than the whole island's peak demand. */
    public static final int PLANT_MW = 10_000;

    /** For an area or a whole market: over a hundred times the island's. */
    public static final int MARKET_MW = 1_000_000;

    /** One pair may stand for a whole fleet. */
    public static final int PAIR_MW = 100_000;

    public static final int AREAS = 50;

    /** A leap year. */
    public static final int HOURS_IN_YEAR = 8_784;

    public static final int YEARS = 50;

    /** Per de-rated MW. Many times the highest price cap so far. */
    public static final int PRICE = 10_000_000;

    private Limits() {}
}

package io.headroom.core.auction;

/** The Demand Curve in whole kW and cents, for the search's arithmetic. Every result is exact. */
final class Demand {
    /** More kW than any auction offers. */
    static final long UNLIMITED = Long.MAX_VALUE / 8;

    private final long[] quantity;
    private final long[] price;

    /** Twice the area under the curve up to each point. Doubling makes it a whole number. */
    private final long[] twiceArea;

    Demand(DemandCurve curve) {
        quantity = curve.points().stream()
                .mapToLong(point -> point.mw().kilowatts())
                .toArray();
        price = curve.points().stream()
                .mapToLong(point -> Book.cents(point.price()))
                .toArray();
        twiceArea = new long[quantity.length];
        for (int i = 1; i < quantity.length; i++) {
            twiceArea[i] = twiceArea[i - 1] + (price[i - 1] + price[i]) * (quantity[i] - quantity[i - 1]);
        }
    }

    /**
     * Returns what the nth kW is worth, in half cents. The result is exact if the worth is a whole number of cents, and
     * is otherwise the odd number between the two nearest whole cents. It therefore compares with a doubled price just
     * as the true worth does.
     */
    long worthOf(long nth) {
        int end = segmentOf(nth);
        if (end == quantity.length) {
            return 0;
        }
        long fall = (price[end - 1] - price[end]) * (2 * (nth - quantity[end - 1]) - 1);
        long over = 2 * (quantity[end] - quantity[end - 1]);
        return 2 * (price[end - 1] - fall / over) - (fall % over == 0 ? 0 : 1);
    }

    /** How many kW are each worth at least this many half cents. */
    long quantityWorth(long halfCents) {
        if (halfCents <= 0) {
            return UNLIMITED;
        }
        long low = 0;
        long high = quantity[quantity.length - 1];
        while (low < high) {
            long middle = (low + high + 1) >>> 1;
            if (worthOf(middle) >= halfCents) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** [A15] Net Social Welfare: the area under the curve up to the total, less the cost. */
    Score score(long shortfall, long total, long cost) {
        int end = segmentOf(total);
        long whole = twiceArea[end - 1] / 2 - cost;
        long half = twiceArea[end - 1] % 2;
        if (end == quantity.length || total == 0) {
            return new Score(shortfall, whole, half, 2);
        }
        // Subtract the triangle, fall × along² ÷ over. The division takes two steps so that no product overflows.
        long along = total - quantity[end - 1];
        long over = 2 * (quantity[end] - quantity[end - 1]);
        long fall = (price[end - 1] - price[end]) * along;
        long parts = half * (over / 2) - (fall % over) * along;
        return new Score(
                shortfall,
                whole + price[end - 1] * along - (fall / over) * along + Math.floorDiv(parts, over),
                Math.floorMod(parts, over),
                over);
    }

    /** Returns the index of the first point, other than point 0, that is at or beyond this quantity. */
    private int segmentOf(long kilowatts) {
        int low = 1;
        int high = quantity.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (quantity[middle] >= kilowatts) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

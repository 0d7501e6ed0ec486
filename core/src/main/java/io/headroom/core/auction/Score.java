package io.headroom.core.auction;

import io.headroom.core.quantity.Rational;

/** How good an outcome is: less shortfall in kW, and then more welfare, which is {@code whole + part ÷ over} cents × kW. */
record Score(long shortfall, long whole, long part, long over) implements Comparable<Score> {
    /** Cents × kW in one euro × MW. */
    static final long EURO = 100_000;

    @Override
    public int compareTo(Score other) {
        if (shortfall != other.shortfall) {
            return Long.compare(other.shortfall, shortfall);
        }
        return whole != other.whole
                ? Long.compare(whole, other.whole)
                : Long.compare(part * other.over, other.part * over);
    }

    boolean beats(Score other) {
        return compareTo(other) > 0;
    }

    /** By how much welfare, rounded up. */
    long above(Score other) {
        return whole - other.whole + 1;
    }

    Score less(long welfare) {
        return new Score(shortfall, whole - welfare, part, over);
    }

    Rational euro() {
        return Rational.of(whole)
                .plus(Rational.of(part).dividedBy(Rational.of(over)))
                .dividedBy(Rational.of(EURO));
    }
}

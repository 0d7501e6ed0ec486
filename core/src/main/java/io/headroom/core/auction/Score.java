package io.headroom.core.auction;

import io.headroom.core.quantity.Rational;

/**
 * How good an outcome is. Less shortfall (in kW) is better, and for equal shortfall more welfare is better. Welfare is
 * held exactly, as {@code whole + part ÷ over}, in units of cents × kW.
 */
record Score(long shortfall, long whole, long part, long over) implements Comparable<Score> {
    /** One euro of welfare (€1 per MW × 1 MW), in units of cents × kW. */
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

    /** Returns how much more welfare this score has than the other, rounded up. */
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

package io.headroom.core.quantity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact fraction, used for factors, averages and MW that have not yet been rounded [A1]. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    private static final int SHOWN_DECIMALS = 9;

    private final BigFraction fraction;

    private Rational(BigFraction fraction) {
        this.fraction = fraction;
    }

    public static Rational of(long whole) {
        return new Rational(BigFraction.of(whole));
    }

    public static Rational of(BigDecimal decimal) {
        BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
        return new Rational(BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale())));
    }

    public Rational plus(Rational other) {
        return new Rational(fraction.add(other.fraction));
    }

    public Rational minus(Rational other) {
        return new Rational(fraction.subtract(other.fraction));
    }

    public Rational times(Rational other) {
        return new Rational(fraction.multiply(other.fraction));
    }

    public Rational dividedBy(Rational other) {
        return new Rational(fraction.divide(other.fraction));
    }

    public boolean isAbove(Rational other) {
        return compareTo(other) > 0;
    }

    /** Rounds half up. */
    public BigDecimal rounded(int decimals) {
        return fraction.bigDecimalValue(decimals, RoundingMode.HALF_UP);
    }

    @Override
    public int compareTo(Rational other) {
        return fraction.subtract(other.fraction).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return rounded(SHOWN_DECIMALS).hashCode();
    }

    /** Formats the value for display: the exact decimal, or its first digits and an ellipsis. */
    @Override
    public String toString() {
        BigDecimal shown = fraction.bigDecimalValue(SHOWN_DECIMALS, RoundingMode.DOWN);
        return Decimals.show(shown) + (of(shown).equals(this) ? "" : "…");
    }
}

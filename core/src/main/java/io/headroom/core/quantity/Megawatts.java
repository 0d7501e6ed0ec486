package io.headroom.core.quantity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An amount of capacity in MW, stored exactly as a whole number of kW [A1]. For example, 12.345 MW is 12,345 kW. */
public record Megawatts(long kilowatts) implements Comparable<Megawatts> {
    public static final int DECIMALS = 3;
    public static final Megawatts ZERO = new Megawatts(0);

    /** Throws {@link ArithmeticException} unless the MW are a whole number of kW. */
    public static Megawatts of(BigDecimal megawatts) {
        return new Megawatts(megawatts.movePointRight(DECIMALS).longValueExact());
    }

    public static Megawatts of(String megawatts) {
        return of(new BigDecimal(megawatts));
    }

    /** Rounds half up to a whole kW. */
    public static Megawatts rounded(Rational megawatts) {
        return of(megawatts.rounded(DECIMALS));
    }

    /**
     * Adjusts separately rounded parts so that they add up to a total that was rounded once. The largest part absorbs
     * the difference.
     */
    public static List<Megawatts> summingTo(Megawatts total, List<Megawatts> parts) {
        List<Megawatts> adjusted = new ArrayList<>(parts);
        int largest = parts.indexOf(Collections.max(parts));
        adjusted.set(largest, parts.get(largest).plus(parts.stream().reduce(total, Megawatts::minus)));
        return List.copyOf(adjusted);
    }

    public BigDecimal decimal() {
        return BigDecimal.valueOf(kilowatts, DECIMALS);
    }

    public Rational exact() {
        return Rational.of(decimal());
    }

    public Megawatts plus(Megawatts other) {
        return new Megawatts(Math.addExact(kilowatts, other.kilowatts));
    }

    public Megawatts minus(Megawatts other) {
        return new Megawatts(Math.subtractExact(kilowatts, other.kilowatts));
    }

    public Megawatts min(Megawatts other) {
        return isAbove(other) ? other : this;
    }

    public Megawatts atLeastZero() {
        return kilowatts < 0 ? ZERO : this;
    }

    public boolean isAbove(Megawatts other) {
        return kilowatts > other.kilowatts;
    }

    public boolean isZero() {
        return kilowatts == 0;
    }

    @Override
    public int compareTo(Megawatts other) {
        return Long.compare(kilowatts, other.kilowatts);
    }

    /** Formats the MW for display, without the unit, as in 1,084.300. */
    @Override
    public String toString() {
        return Decimals.show(decimal(), DECIMALS);
    }
}

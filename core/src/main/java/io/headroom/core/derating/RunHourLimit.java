package io.headroom.core.derating;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;

/**
 * A limit on how many hours a plant may run during some consecutive years (C.3.8.7). It is stated either for each year,
 * or for those years together.
 */
public record RunHourLimit(int years, BigDecimal hours, Basis basis) {
    public enum Basis {
        PER_YEAR,
        IN_PERIOD
    }

    Rational hoursPerYear() {
        return basis == Basis.PER_YEAR ? Rational.of(hours) : Rational.of(hours).dividedBy(Rational.of(years));
    }

    /** Describes the limit for display, as in "1,500 hours a year for 10 years". */
    public String describe() {
        return Decimals.show(hours)
                + (basis == Basis.PER_YEAR ? " hours a year for " : " hours in all over ")
                + years
                + (years == 1 ? " year" : " years");
    }
}

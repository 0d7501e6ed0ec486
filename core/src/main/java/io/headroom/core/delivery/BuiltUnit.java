package io.headroom.core.delivery;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.List;

/**
 * A Generator Unit, Interconnector or Demand Side Unit, with the size that it has commissioned and how it qualified in
 * each auction.
 */
public record BuiltUnit(String id, boolean demandSide, Size commissioned, List<Qualified> qualified) {
    public BuiltUnit {
        qualified = List.copyOf(qualified);
    }

    /**
     * The Technology Class that the unit is built as, under the name that one auction's pack uses.
     *
     * @param changed whether the Technology Class has changed since qualification (J.5.4). The flag also stands for
     *     G.3.1.2C and G.3.1.2D
     */
    public record BuiltAs(String technologyClass, boolean combustion, boolean changed) {}

    /**
     * The figures with which the unit qualified in one auction.
     *
     * @param existing Initial Capacity (Existing), or ICE
     * @param total Initial Capacity (Total), or ICT
     * @param grossExisting Gross De-Rated Capacity (Existing), or GDRCE
     * @param increaseTolerance the Increase Tolerance, or INCTOL
     */
    public record Qualified(
            String auction,
            BuiltAs builtAs,
            Megawatts existing,
            Megawatts total,
            Megawatts grossExisting,
            Rational grossFactor,
            BigDecimal increaseTolerance,
            int maximumCapacityDurationYears) {
        public Qualified with(BuiltAs other) {
            return new Qualified(
                    auction,
                    other,
                    existing,
                    total,
                    grossExisting,
                    grossFactor,
                    increaseTolerance,
                    maximumCapacityDurationYears);
        }

        /** [A16] Gross De-Rated Capacity (Total) ÷ Initial Capacity (Total). */
        public static Rational grossFactor(Megawatts grossTotal, Megawatts total) {
            return total.isZero() ? Rational.ZERO : grossTotal.exact().dividedBy(total.exact());
        }
    }
}

package io.headroom.core.delivery;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.List;

/** A Generator Unit, an Interconnector or a Demand Side Unit, as it has been commissioned. */
public record BuiltUnit(String id, boolean demandSide, Size commissioned, List<Qualified> qualified) {
    public BuiltUnit {
        qualified = List.copyOf(qualified);
    }

    /**
     * Its class, as one auction's pack names it.
     *
     * @param changed J.5.4. It also stands for G.3.1.2C and G.3.1.2D
     */
    public record BuiltAs(String technologyClass, boolean combustion, boolean changed) {}

    /**
     * How it qualified in one auction.
     *
     * @param existing ICE
     * @param total ICT
     * @param grossExisting GDRCE
     * @param increaseTolerance INCTOL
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

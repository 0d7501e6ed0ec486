package io.headroom.core.derating;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Writes a curve's parts briefly. */
public final class Curves {
    private Curves() {}

    public static DeRatingCurve.Band band(String upTo, String... factors) {
        return new DeRatingCurve.Band(upTo == null ? null : Megawatts.of(upTo), decimals(factors));
    }

    public static List<BigDecimal> decimals(String... values) {
        return Stream.of(values).map(BigDecimal::new).toList();
    }
}

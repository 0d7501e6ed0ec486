package io.headroom.core.quantity;

import java.math.BigDecimal;

/** Formats numbers for display, in the one style that Headroom uses: 1,500.25. */
public final class Decimals {
    private Decimals() {}

    /** Formats a number with as many decimals as it needs. */
    public static String show(BigDecimal number) {
        return show(number, 0);
    }

    /** Formats a number with at least the given decimals. It never rounds. */
    public static String show(BigDecimal number, int decimals) {
        BigDecimal shortest = number.stripTrailingZeros();
        StringBuilder text = new StringBuilder(
                shortest.setScale(Math.max(decimals, shortest.scale())).toPlainString());
        int point = text.indexOf(".");
        int firstDigit = number.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}

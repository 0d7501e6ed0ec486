package io.headroom.core.quantity;

import java.math.BigDecimal;

/** Writes numbers the one way that Headroom shows them: 1,500.25. */
public final class Decimals {
    private Decimals() {}

    /** With as many decimals as the number needs. */
    public static String show(BigDecimal number) {
        return show(number, 0);
    }

    /** With at least the given decimals. Never rounds. */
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

package io.headroom.core.quantity;

import java.math.BigDecimal;

/** The currencies of the Single Electricity Market. */
public enum Currency {
    EUR("€"),
    GBP("£");

    private final String sign;

    Currency(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    /** Formats an amount for display, as in £47,300.00. */
    public String show(BigDecimal amount) {
        return sign + Decimals.show(amount, 2);
    }
}

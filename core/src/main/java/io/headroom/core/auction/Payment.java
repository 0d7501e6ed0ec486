package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What some de-rated MW are paid at a price per MW a year. For example, 38.356 MW at €46,150 is €1,770,129.40 a year. It
 * takes no account of indexation, or of charges for being unavailable.
 */
public record Payment(Megawatts mw, BigDecimal price, int years) {
    public BigDecimal yearly() {
        return mw.decimal().multiply(price).setScale(2, RoundingMode.HALF_UP);
    }

    public BigDecimal overTerm() {
        return yearly().multiply(new BigDecimal(years));
    }
}

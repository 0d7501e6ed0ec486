package io.headroom.persistence.clearing.award;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;

/** The regulator's correction of a register entry's MW or price. The reasons are public. */
@Entity
public class EntryAmendment extends Stored {

    @ManyToOne(fetch = FetchType.LAZY)
    private RegisterEntry entry;

    private Megawatts mw;

    private BigDecimal paymentPrice;

    private Instant at;

    private String amendedBy;

    private String reasons;

    protected EntryAmendment() {}

    EntryAmendment(
            RegisterEntry entry, Megawatts mw, BigDecimal paymentPrice, Instant at, String amendedBy, String reasons) {
        this.entry = entry;
        this.mw = mw;
        this.paymentPrice = paymentPrice;
        this.at = at;
        this.amendedBy = amendedBy;
        this.reasons = reasons;
    }

    public RegisterEntry entry() {
        return entry;
    }

    public Megawatts mw() {
        return mw;
    }

    public BigDecimal paymentPrice() {
        return paymentPrice;
    }

    public Instant at() {
        return at;
    }

    public String amendedBy() {
        return amendedBy;
    }

    public String reasons() {
        return reasons;
    }
}

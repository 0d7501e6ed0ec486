package io.headroom.persistence.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An auction that was held before Headroom was in use, as the operator imported it. Its curves and rates are frozen JSON, as in a pack. */
@Entity
public class PastAuction extends Stored {

    private String name;

    private LocalDate heldOn;

    private @Nullable BigDecimal gbpPerEur;

    private @Nullable String deRating;

    private @Nullable String rates;

    protected PastAuction() {}

    public PastAuction(String name, LocalDate heldOn) {
        this.name = name;
        this.heldOn = heldOn;
    }

    public String name() {
        return name;
    }

    public LocalDate heldOn() {
        return heldOn;
    }

    public @Nullable BigDecimal gbpPerEur() {
        return gbpPerEur;
    }

    public @Nullable String deRating() {
        return deRating;
    }

    public @Nullable String rates() {
        return rates;
    }

    /** Returns its name, marked so that it is never taken for one of Headroom's own auctions. */
    public String label() {
        return name + " (imported)";
    }

    public Instant heldAt() {
        return heldOn.atStartOfDay(CapacityYear.ZONE).toInstant();
    }

    /** Adds whichever of these it still lacks. */
    public void complete(@Nullable BigDecimal exchangeRate, @Nullable String curves, @Nullable String charges) {
        gbpPerEur = gbpPerEur == null ? exchangeRate : gbpPerEur;
        deRating = deRating == null ? curves : deRating;
        rates = rates == null ? charges : rates;
    }
}

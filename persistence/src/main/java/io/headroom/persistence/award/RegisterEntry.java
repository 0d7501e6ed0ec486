package io.headroom.persistence.award;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.auction.Run;
import io.headroom.persistence.node.Node;
import io.headroom.persistence.store.Stored;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;

/** An entry of the Capacity and Trade Register: one cleared pair, for one Capacity Year, as it was awarded. */
@Entity
public class RegisterEntry extends Stored {
    /** Prices are in the unit's currency. */
    @Embeddable
    public record Terms(
            int pair,
            @Enumerated(EnumType.STRING) CapacityPair.Capacity capacity,
            int years,
            Megawatts mw,
            @Enumerated(EnumType.STRING) Currency currency,
            BigDecimal offerPrice,
            BigDecimal paymentPrice) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private Application application;

    @ManyToOne(fetch = FetchType.LAZY)
    private Run run;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    private int startYear;

    @Embedded
    private Terms terms;

    protected RegisterEntry() {}

    public RegisterEntry(Application application, Run run, Node node, CapacityYear year, Terms terms) {
        this.application = application;
        this.run = run;
        this.node = node;
        this.startYear = year.startYear();
        this.terms = terms;
    }

    public Application application() {
        return application;
    }

    public Run run() {
        return run;
    }

    public Node node() {
        return node;
    }

    public Terms terms() {
        return terms;
    }

    public CapacityYear capacityYear() {
        return new CapacityYear(startYear);
    }

    /** Which of its award's years this is, from 1. */
    public int yearOfAward() {
        return startYear - application.auction().capacityYear().startYear() + 1;
    }
}

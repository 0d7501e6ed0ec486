package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.core.quantity.Currency;
import java.math.BigDecimal;

/**
 * The exceptions to the ordinary limits on an offer that the Regulatory Authorities can grant a unit. They are its own
 * price cap, a multi-year duration, and an exemption that lets multi-year pairs clear above the clearing price.
 */
public enum ExceptionKind {
    PRICE_CAP("Unit-specific price cap", "price-cap", "The Existing Capacity Price Cap applies"),
    DURATION("Multi-year duration", "duration", "New Capacity can be offered for one year only"),
    EXEMPTION("Exemption", "exemption", "A multi-year pair cannot clear above the clearing price");

    private final String label;
    private final String slug;
    private final String ifRefused;

    ExceptionKind(String label, String slug, String ifRefused) {
        this.label = label;
        this.slug = slug;
        this.ifRefused = ifRefused;
    }

    public String label() {
        return label;
    }

    public String slug() {
        return slug;
    }

    public String ifRefused() {
        return ifRefused;
    }

    /**
     * Whether this kind has an amount: a price or a number of years. An exemption has no amount, and participants do
     * not request it.
     */
    public boolean hasAmount() {
        return this != EXEMPTION;
    }

    public String show(BigDecimal amount) {
        return this == PRICE_CAP
                ? Currency.EUR.show(amount) + " per MW per year"
                : amount.intValue() + (amount.intValue() == 1 ? " year" : " years");
    }
}

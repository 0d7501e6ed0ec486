package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.core.quantity.Currency;
import java.math.BigDecimal;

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

    /** An exemption has no amount, and is not asked for. */
    public boolean hasAmount() {
        return this != EXEMPTION;
    }

    public String show(BigDecimal amount) {
        return this == PRICE_CAP ? Currency.EUR.show(amount) + " per MW per year" : amount.intValue() + " years";
    }
}

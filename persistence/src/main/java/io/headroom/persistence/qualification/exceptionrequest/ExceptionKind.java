package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.core.quantity.Currency;
import java.math.BigDecimal;

/**
 * The exceptions to the ordinary limits on an offer that the Regulatory Authorities can grant a unit. They are its own
 * price cap, a multi-year duration for New Capacity or for Existing Capacity, and an exemption that lets multi-year pairs clear above the clearing price.
 */
public enum ExceptionKind {
    PRICE_CAP("Unit-specific price cap", "price-cap", "The Existing Capacity Price Cap applies"),
    DURATION("Multi-year duration", "duration", "New Capacity can be offered for one year only"),
    EXISTING_DURATION(
            "Longer award for Existing Capacity",
            "existing-duration",
            "Existing Capacity can be offered for one year only"),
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
     * Whether this kind has an amount: a price or a number of years. */
    public boolean hasAmount() {
        return this != EXEMPTION;
    }

    /** Whether a participant is offered a form to ask for it. The application itself asks for New Capacity's duration, and nobody asks for an exemption. */
    public boolean hasRequestForm() {
        return this == PRICE_CAP || this == EXISTING_DURATION;
    }

    public String show(BigDecimal amount) {
        return this == PRICE_CAP
                ? Currency.EUR.show(amount) + " per MW per year"
                : amount.intValue() + (amount.intValue() == 1 ? " year" : " years");
    }
}

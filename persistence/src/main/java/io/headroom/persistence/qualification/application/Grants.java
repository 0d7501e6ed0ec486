package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * [A19] What the Regulatory Authorities have last ruled for a unit in one auction.
 *
 * @param ownCap in euro; null for the ordinary cap
 * @param ruledYears null while they have not ruled on the duration
 */
@Embeddable
public record Grants(@Nullable BigDecimal ownCap, @Nullable Integer ruledYears, boolean exempt) {
    public static final Grants NONE = new Grants(null, null, false);

    /** The Maximum Capacity Duration that offers keep to. */
    public int durationOf(Answers answers) {
        return requireNonNullElse(ruledYears, answers.durationYears());
    }

    public boolean isAny() {
        return !equals(NONE);
    }
}

package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The exceptions that the Regulatory Authorities' latest rulings give a unit in one auction: its own price cap, its
 * duration, and any exemption [A19].
 *
 * @param ownCap the unit's own price cap, in euro; null if the ordinary cap applies
 * @param ruledYears the Maximum Capacity Duration that they ruled; null if they have not ruled on it
 * @param existingYears the longest that a pair of Existing Capacity may last [A10]
 */
@Embeddable
public record Grants(@Nullable BigDecimal ownCap, @Nullable Integer ruledYears, boolean exempt, int existingYears) {
    public static final Grants NONE = new Grants(null, null, false, 1);

    /**
     * Returns the Maximum Capacity Duration that limits the unit's offers: the duration ruled, or else the duration in
     * the answers.
     */
    public int durationOf(Answers answers) {
        return requireNonNullElse(ruledYears, answers.durationYears());
    }

    public boolean isAny() {
        return !equals(NONE);
    }
}

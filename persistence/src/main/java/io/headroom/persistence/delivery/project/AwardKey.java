package io.headroom.persistence.delivery.project;

import io.headroom.persistence.clearing.award.RegisterEntry;
import jakarta.persistence.Embeddable;

/**
 * Identifies an award by its application and pair number. An award is one cleared pair, and has a register entry for
 * each of its years.
 */
@Embeddable
public record AwardKey(long applicationId, int pair) {
    public static AwardKey of(RegisterEntry entry) {
        return new AwardKey(entry.application().id(), entry.terms().pair());
    }
}

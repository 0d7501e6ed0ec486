package io.headroom.persistence.delivery.project;

import io.headroom.persistence.clearing.award.RegisterEntry;
import jakarta.persistence.Embeddable;

/** Names an award: one cleared pair, with its register entries for every year. */
@Embeddable
public record AwardKey(long applicationId, int pair) {
    public static AwardKey of(RegisterEntry entry) {
        return new AwardKey(entry.application().id(), entry.terms().pair());
    }
}

package io.headroom.web.delivery.project;

import io.headroom.core.working.Worked;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardKey;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An award of New Capacity: one cleared pair, with its register entry for each Capacity Year and its Long Stop Date.
 */
public record NewAward(
        List<RegisterEntry> entries,
        Instant firstLongStop,
        @Nullable Extension extension,
        @Nullable Settlement settlement,
        Worked<BigDecimal> security) {
    /** An unfinished award is shown as at risk from this long (about 18 months) before its Long Stop Date. */
    private static final Duration AT_RISK = Duration.ofDays(548);

    /** The register entry for the award's first Capacity Year. */
    public RegisterEntry first() {
        return entries.get(0);
    }

    public Instant longStop() {
        return extension == null ? firstLongStop : extension.until();
    }

    public AwardKey key() {
        return AwardKey.of(first());
    }

    public String name() {
        return first().application().auction().name() + ", pair " + key().pair();
    }

    public MarketUnit unit() {
        return first().application().marketUnit();
    }

    public Link path() {
        return Links.longStop(unit().id(), key().applicationId(), key().pair());
    }

    public String years() {
        return first().capacityYear().through(entries.get(entries.size() - 1).capacityYear());
    }

    /**
     * The entry with the lowest delivered proportion. The years of an award differ only if other awards rank ahead of
     * it in some of those years.
     */
    public RegisterEntry weakest() {
        return Collections.min(
                entries,
                Comparator.comparing(entry -> entry.status() == null
                        ? BigDecimal.ZERO
                        : entry.status().proportion()));
    }

    public boolean isOpen() {
        return settlement == null;
    }

    /** Whether the award is unsettled and is short of Substantial Completion in at least one year. */
    public boolean isUnfinished() {
        return entries.stream().anyMatch(RegisterEntry::isUnfinished);
    }

    public boolean hasReachedLongStop(Instant now) {
        return !now.isBefore(longStop());
    }

    public boolean isDue(Instant now) {
        return isOpen() && hasReachedLongStop(now);
    }

    boolean isAtRisk(Instant now) {
        return isUnfinished() && hasReachedLongStop(now.plus(AT_RISK));
    }
}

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

/** One cleared pair of New Capacity, with its register entry for each year. */
public record NewAward(
        List<RegisterEntry> entries,
        Instant firstLongStop,
        @Nullable Extension extension,
        @Nullable Settlement settlement,
        Worked<BigDecimal> security) {
    /** How long before its Long Stop Date an unfinished award is called at risk. */
    private static final Duration AT_RISK = Duration.ofDays(548);

    /** That of its first Capacity Year. */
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

    /** The entry that is furthest behind. Years differ only where other awards come before it in some of them. */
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

    /** Open, and short of Substantial Completion in some year. */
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

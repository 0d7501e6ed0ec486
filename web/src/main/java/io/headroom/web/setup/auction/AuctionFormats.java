package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.quarkus.qute.TemplateData;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Lets templates find an auction's next milestone, and refer to the {@link Milestone} constants. */
@TemplateExtension
@TemplateData(target = Milestone.class, namespace = "Milestone")
final class AuctionFormats {
    private AuctionFormats() {}

    /** Returns the next milestone in the timetable, or null once the last date has passed. */
    static @Nullable Milestone nextMilestone(Auction auction, Instant now) {
        return auction.timetable().next(now).orElse(null);
    }
}

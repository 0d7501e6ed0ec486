package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.quarkus.qute.TemplateData;
import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What templates can ask of an auction and its timetable. */
@TemplateExtension
@TemplateData(target = Milestone.class, namespace = "Milestone")
final class AuctionFormats {
    private AuctionFormats() {}

    /** Null once the last date has passed. */
    static @Nullable Milestone nextMilestone(Auction auction, Instant now) {
        return auction.timetable().next(now).orElse(null);
    }
}

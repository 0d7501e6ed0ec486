package io.headroom.web.setup.auction;

import io.headroom.core.delivery.Fate;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.LongStopDateSets;
import io.headroom.persistence.setup.auction.LongStopDates;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an auction's Long Stop Dates, and lets the regulator set them [A17]. Once the auction has been run, only an
 * individual award's date can move, and only to a later date.
 */
@ApplicationScoped
public class LongStops {
    /** The Long Stop Dates for one-year and multi-year awards. The reasons are null if these are the default dates. */
    public record Dates(
            Instant oneYear, Instant multiYear, @Nullable String reasons) {
        public Instant forYears(int years) {
            return years > 1 ? multiYear : oneYear;
        }
    }

    private final AuctionGate gate;
    private final LongStopDateSets sets;
    private final MarketClock clock;
    private final AuditTrail audit;

    LongStops(AuctionGate gate, LongStopDateSets sets, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.sets = sets;
        this.clock = clock;
        this.audit = audit;
    }

    public Dates of(Auction auction) {
        Function<Boolean, Instant> byDefault = multiYear -> Fate.defaultLongStop(auction.capacityYear(), multiYear)
                .atZone(IrishTime.ZONE)
                .toInstant();
        return sets.latest(auction)
                .map(set -> new Dates(set.oneYear(), set.multiYear(), set.reasons()))
                .orElseGet(() -> new Dates(byDefault.apply(false), byDefault.apply(true), null));
    }

    @Transactional
    void set(Actor actor, long auctionId, String revision, Instant oneYear, Instant multiYear, String reasons) {
        Auction auction = gate.lock(actor, Action.SET_LONG_STOPS, auctionId);
        Conflict.unlessSame(revision, revision(of(auction)), Conflict.WHILE_EDITING);
        if (auction.isUnsealed()) {
            throw new Refusal(
                    "",
                    "The auction has been run on offers that were priced for these dates. You can extend an award's own date once it is made");
        }
        Refusal.ifAny(Stream.of(Map.entry("oneYear.date", oneYear), Map.entry("multiYear.date", multiYear))
                .filter(date -> date.getValue().isBefore(auction.gateClosure()))
                .map(date -> new Fault(
                        date.getKey(),
                        "A Long Stop Date cannot come before gate closure, on "
                                + IrishTime.show(auction.gateClosure())))
                .toList());
        if (oneYear.isAfter(multiYear)) {
            throw new Refusal("oneYear.date", "A one-year award's date cannot come after a multi-year award's");
        }
        sets.persist(
                new LongStopDates(auctionId, oneYear, multiYear, clock.now(), Reasons.require(reasons, "these dates")));
        audit.record(
                actor,
                Action.SET_LONG_STOPS,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Set the Long Stop Dates: " + IrishTime.show(oneYear) + " for a one-year award, and "
                                        + IrishTime.show(multiYear) + " for a longer one")
                        .because(reasons));
    }

    static String revision(Dates dates) {
        return dates.oneYear() + "/" + dates.multiYear();
    }
}

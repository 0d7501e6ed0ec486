package io.headroom.web.setup.auction;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.persistence.setup.auction.Timetables;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The regulator creates an auction, with its timetable and a first draft of its parameters. */
@ApplicationScoped
public class CreateAuction {
    private final Auctions auctions;
    private final Timetables timetables;
    private final ParameterSets parameterSets;
    private final AuctionGate gate;
    private final MarketClock clock;
    private final AuditTrail audit;

    CreateAuction(
            Auctions auctions,
            Timetables timetables,
            ParameterSets parameterSets,
            AuctionGate gate,
            MarketClock clock,
            AuditTrail audit) {
        this.auctions = auctions;
        this.timetables = timetables;
        this.parameterSets = parameterSets;
        this.gate = gate;
        this.clock = clock;
        this.audit = audit;
    }

    /**
     * Creates the auction and returns its id. The draft parameters are a copy of those last published for the auction
     * {@code copyFrom}, or are empty if {@code copyFrom} is null.
     */
    @Transactional
    public long run(Actor actor, AuctionDetails details, Map<Milestone, Instant> dates, @Nullable Long copyFrom) {
        actor.require(Action.CREATE_AUCTION);
        Refusal.ifAny(Stream.concat(
                        details.faults(auctions, null).stream(),
                        TimetableRules.faults(details.capacityYear(), dates).stream())
                .toList());
        Auction auction = new Auction(details.capacityYear(), details.yearsAhead(), details.codeVersion());
        auctions.persist(auction);
        Timetable timetable = new Timetable(auction.id(), 1, dates, clock.now(), null);
        timetables.persist(timetable);
        auction.follow(timetable);
        ParameterSet draft = new ParameterSet(auction.id(), 1);
        String copied = "";
        if (copyFrom != null) {
            Auction source = gate.read(actor, copyFrom);
            Parameters values = parameterSets.values(parameterSets
                    .latest(source.id())
                    .orElseThrow(
                            () -> new Refusal("copyFrom", source.name() + " has no published parameters to copy")));
            draft.hold(values.withRates(values.rates()
                    .plusYears(details.capacityYear().startYear()
                            - source.capacityYear().startYear())));
            copied = ", as a copy of " + source.name();
        }
        parameterSets.persist(draft);
        audit.record(
                actor,
                Action.CREATE_AUCTION,
                new Change(RecordType.AUCTION, auction.id(), "Created " + details.describe() + copied)
                        .seenOnlyBy(Audience.STAFF));
        return auction.id();
    }
}

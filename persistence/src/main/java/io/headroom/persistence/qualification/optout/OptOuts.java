package io.headroom.persistence.qualification.optout;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds and stores units' opt-outs from auctions. */
@ApplicationScoped
public class OptOuts implements Store<OptOut> {
    /** Returns the auction's opt-outs that have not been ended, by the id of the Capacity Market Unit. */
    public Map<Long, OptOut> in(Auction auction) {
        return list("auctionId = ?1 and endedAt is null", auction.id()).stream()
                .collect(Collectors.toMap(OptOut::marketUnitId, optOut -> optOut));
    }

    public Optional<OptOut> of(Auction auction, MarketUnit unit) {
        return find("auctionId = ?1 and marketUnitId = ?2 and endedAt is null", auction.id(), unit.id())
                .firstResultOptional();
    }

    public List<OptOut> of(MarketUnit unit) {
        return list("marketUnitId = ?1 and endedAt is null", unit.id());
    }

    public List<OptOut> waitingIn(Auction auction) {
        return list("auctionId = ?1 and endedAt is null and granted is null order by id", auction.id());
    }

    /** Returns each unit's latest opt-out that still applies or was refused, by the id of the Capacity Market Unit. */
    public Map<Long, OptOut> latestIn(Auction auction) {
        return latestByUnit(list("auctionId = ?1 and (endedAt is null or not granted) order by id", auction.id()));
    }

    /** Returns these companies' opt-outs that still apply or were refused, oldest first, by the id of the auction. */
    public Map<Long, List<OptOut>> byAuction(Set<Long> companyIds) {
        return list(
                        "marketUnitId in (select id from MarketUnit where company.id in ?1) and (endedAt is null or not granted) order by id",
                        companyIds)
                .stream()
                .collect(Collectors.groupingBy(OptOut::auctionId));
    }

    public static Map<Long, OptOut> latestByUnit(List<OptOut> oldestFirst) {
        return oldestFirst.stream()
                .collect(Collectors.toMap(OptOut::marketUnitId, optOut -> optOut, (earlier, later) -> later));
    }
}

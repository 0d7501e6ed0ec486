package io.headroom.web.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Tells staff which auctions that are under way are affected when register entries gain or lose MW. Their packs must then be reissued. */
@ApplicationScoped
public class OpenAuctions {
    private final Auctions auctions;

    OpenAuctions(Auctions auctions) {
        this.auctions = auctions;
    }

    /** Returns the auctions under way that have published a pack for any of these Capacity Years. */
    public List<Auction> counting(Collection<CapacityYear> years) {
        return auctions.newestFirst().stream()
                .filter(auction -> !auction.isOver()
                        && auction.latest(PackKind.INITIAL).isPresent()
                        && years.contains(auction.capacityYear()))
                .toList();
    }

    /** Returns these notifications, with one to the operator and one to the regulator for each such auction. */
    public Notification[] told(Collection<CapacityYear> years, Notification... others) {
        return Stream.concat(
                        Stream.of(others),
                        counting(years).stream()
                                .flatMap(auction -> Stream.of(
                                        Notification.toRole(
                                                Role.OPERATOR,
                                                "The awards for " + auction.name()
                                                        + " have changed, so its packs must be reissued",
                                                Links.nextPack(auction.id(), PackKind.INITIAL.slug())),
                                        Notification.toRole(
                                                Role.REGULATOR,
                                                "The awards for " + auction.name()
                                                        + " have changed, so check its Demand Curve",
                                                Links.auction(auction.id())))))
                .toArray(Notification[]::new);
    }
}

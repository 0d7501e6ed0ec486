package io.headroom.persistence.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Awarded Capacity from both its sources: the register, and the awards from before Headroom was in use. */
@ApplicationScoped
public class AwardedCapacity {
    /** The source names the auction and the entry. */
    public record Held(String unitCode, String nodeCode, Megawatts mw, String source) {}

    private final Awards earlier;
    private final Register register;

    AwardedCapacity(Awards earlier, Register register) {
        this.earlier = earlier;
        this.register = register;
    }

    /** What is already awarded for an auction's Capacity Year, as that auction counts it. */
    public List<Held> before(Auction auction) {
        return Stream.concat(
                        earlier.covering(auction.capacityYear()).stream()
                                .map(award -> new Held(
                                        award.unitCode(),
                                        award.node().code(),
                                        award.mw(),
                                        award.awardedIn() + " (entry " + award.id() + ")")),
                        register.before(auction).stream()
                                .map(entry -> new Held(
                                        entry.application().marketUnit().code(),
                                        entry.node().code(),
                                        entry.terms().mw(),
                                        entry.application().auction().name() + " (register entry " + entry.id() + ")")))
                .sorted(Comparator.comparing(Held::unitCode))
                .toList();
    }

    /** Whether a unit holds an award for this Capacity Year or a later one. */
    public boolean isHeldBy(MarketUnit unit, CapacityYear from) {
        return register.holdsFrom(unit, from)
                || earlier.standing().stream()
                        .anyMatch(award -> award.unitCode().equals(unit.code()) && award.lastsInto(from));
    }
}

package io.headroom.persistence.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Awarded Capacity from both its sources: the register, and the awards from before Headroom was in use. */
@ApplicationScoped
public class AwardedCapacity {
    /** The source names the auction and the entry. */
    public record Held(String unitCode, String nodeCode, CapacityYear year, Megawatts mw, String source) {
        static Held of(EarlierAward award, CapacityYear year) {
            return new Held(
                    award.unitCode(),
                    award.node().code(),
                    year,
                    award.mw(),
                    award.awardedIn() + " (entry " + award.id() + ")");
        }

        static Held of(RegisterEntry entry) {
            return new Held(
                    entry.application().marketUnit().code(),
                    entry.node().code(),
                    entry.capacityYear(),
                    entry.terms().mw(),
                    entry.application().auction().name() + " (register entry " + entry.id() + ")");
        }
    }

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
                                .map(award -> Held.of(award, auction.capacityYear())),
                        register.before(auction).stream().map(Held::of))
                .sorted(Comparator.comparing(Held::unitCode))
                .toList();
    }

    /** What the units with these IDs hold for each year after it. */
    public List<Held> inLaterYears(Auction auction, Set<String> codes) {
        return Stream.concat(
                        earlier(codes, auction.capacityYear().plus(1)),
                        register.inLaterYears(auction, codes).stream().map(Held::of))
                .toList();
    }

    /** Whether a unit holds an award for this Capacity Year or a later one. */
    public boolean isHeldBy(MarketUnit unit, CapacityYear from) {
        return register.holdsFrom(unit, from)
                || earlier(Set.of(unit.code()), from).findAny().isPresent();
    }

    private Stream<Held> earlier(Set<String> codes, CapacityYear from) {
        return earlier.standing().stream()
                .filter(award -> codes.contains(award.unitCode()))
                .flatMap(award -> award.yearsFrom(from).map(year -> Held.of(award, year)));
    }
}

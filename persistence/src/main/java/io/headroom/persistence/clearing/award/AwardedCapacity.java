package io.headroom.persistence.clearing.award;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the capacity that units have been awarded, from both sources: the register, and the awards made before Headroom
 * was in use.
 */
@ApplicationScoped
public class AwardedCapacity {
    /**
     * MW that one unit holds for one Capacity Year.
     *
     * @param source names the auction and the entry. Packs and approved quantities identify the award by this text, so
     *     it must never be reworded
     */
    public record Held(String unitCode, String nodeCode, CapacityYear year, Megawatts mw, String source) {
        static Held of(EarlierAward award, CapacityYear year) {
            return new Held(
                    award.unitCode(),
                    award.node().code(),
                    year,
                    award.mw(),
                    award.awardedIn() + " (entry " + award.id() + ")");
        }

        static Held of(RegisterEntry entry, Instant time) {
            return new Held(
                    entry.unit().code(),
                    entry.nodeAt(time).code(),
                    entry.capacityYear(),
                    entry.mwAt(time),
                    entry.auctionName() + " (register entry " + entry.id() + ")");
        }
    }

    /**
     * An award of New Capacity that one unit holds for one Capacity Year.
     *
     * @param undelivered the part that no certificate has yet shown to be built
     */
    public record HeldNew(String unitCode, CapacityYear year, AwardedNew award, Megawatts undelivered) {
        static HeldNew of(RegisterEntry entry, Instant time) {
            Megawatts undelivered = entry.undeliveredAt(time);
            // [A7] With no qualification on record, only the delivery state can say what is still New Capacity.
            return new HeldNew(
                    entry.unit().code(),
                    entry.capacityYear(),
                    entry.wonWith()
                            .map(then -> new AwardedNew(entry.mwAt(time), then.existing()))
                            .orElseGet(() -> new AwardedNew(undelivered, null)),
                    undelivered);
        }
    }

    /** What some units hold for the years after an auction's own. The New Capacity is part of {@code all}. */
    public record Later(List<Held> all, List<HeldNew> newCapacity) {}

    private final EarlierAwards earlier;
    private final Register register;

    AwardedCapacity(EarlierAwards earlier, Register register) {
        this.earlier = earlier;
        this.register = register;
    }

    /** Returns the awards that an auction counts as already made for its Capacity Year. */
    public List<Held> before(Auction auction) {
        return Stream.concat(
                        earlier.covering(auction.capacityYear(), Register.cutOff(auction)).stream()
                                .map(award -> Held.of(award, auction.capacityYear())),
                        held(register.before(auction), Register.cutOff(auction)))
                .sorted(Comparator.comparing(Held::unitCode))
                .toList();
    }

    public Megawatts totalBefore(Auction auction) {
        return before(auction).stream().map(Held::mw).reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** Returns those of an auction's earlier awards that are New Capacity, in the order of G.3.1.4(c). */
    public List<HeldNew> newBefore(Auction auction) {
        return newCapacity(register.before(auction), Register.cutOff(auction));
    }

    /** Returns the awards that the units with these IDs held at this time, for the years after the auction's Capacity Year. */
    public Later inLaterYears(Auction auction, Set<String> codes, Instant time) {
        List<RegisterEntry> entries = register.inLaterYears(auction, codes, time);
        return new Later(
                Stream.concat(earlier(codes, auction.capacityYear().plus(1), time), held(entries, time))
                        .toList(),
                newCapacity(entries, time));
    }

    /** Whether a unit holds an award for this Capacity Year or a later one. */
    public boolean isHeldBy(MarketUnit unit, CapacityYear from) {
        return !byYear(Set.of(unit.code()), from).isEmpty();
    }

    /** Returns the total MW that the units with these IDs now hold, for each Capacity Year from the given year on. */
    public SortedMap<CapacityYear, Megawatts> byYear(Set<String> codes, CapacityYear from) {
        return Stream.concat(
                        earlier(codes, from, Instant.MAX),
                        held(
                                register.list("marketUnit.code in ?1 and startYear >= ?2", codes, from.startYear()),
                                Instant.MAX))
                .collect(Collectors.toMap(Held::year, Held::mw, Megawatts::plus, TreeMap::new));
    }

    /**
     * Returns these units' Awarded Existing Capacity, by year. An award made before Headroom was in use counts as
     * Existing Capacity.
     */
    public Map<CapacityYear, Megawatts> asExisting(Set<String> codes) {
        return Stream.concat(
                        earlier(codes, new CapacityYear(0), Instant.MAX),
                        held(
                                register.list(
                                        "marketUnit.code in ?1 and terms.capacity = ?2",
                                        codes,
                                        CapacityPair.Capacity.EXISTING),
                                Instant.MAX))
                .collect(Collectors.toMap(Held::year, Held::mw, Megawatts::plus));
    }

    public boolean isBeingBuiltBy(MarketUnit unit) {
        return register.of(unit).stream().anyMatch(RegisterEntry::isUnfinished);
    }

    private static Stream<Held> held(List<RegisterEntry> entries, Instant time) {
        return entries.stream()
                .map(entry -> Held.of(entry, time))
                .filter(held -> !held.mw().isZero());
    }

    private static List<HeldNew> newCapacity(List<RegisterEntry> entries, Instant time) {
        return entries.stream()
                .filter(RegisterEntry::isNew)
                .sorted(Comparator.comparing(RegisterEntry::heldAt)
                        // Within an auction, ids follow units and then their rising prices. Sorting on price
                        // would publish which unit offered less.

                        .thenComparing(RegisterEntry::id))
                .map(entry -> HeldNew.of(entry, time))
                .filter(held -> !held.award().mw().isZero())
                .toList();
    }

    private Stream<Held> earlier(Set<String> codes, CapacityYear from, Instant time) {
        return earlier.of(codes, time).stream()
                .flatMap(award -> award.yearsFrom(from).map(year -> Held.of(award, year)));
    }
}

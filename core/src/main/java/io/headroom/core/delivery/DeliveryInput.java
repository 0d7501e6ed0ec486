package io.headroom.core.delivery;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The input to a delivery assessment: one Capacity Market Unit's Awarded New Capacity for one Capacity Year, and what
 * its units have commissioned.
 *
 * @param awardedExisting the unit's Awarded Existing Capacity, which is used only before CMC_03_25
 */
public record DeliveryInput(
        CodeVersion version,
        List<Awarding> auctions,
        List<BuiltUnit> units,
        List<Entry> entries,
        Megawatts awardedExisting) {
    public DeliveryInput {
        auctions = List.copyOf(auctions);
        units = List.copyOf(units);
        entries = List.copyOf(entries);
    }

    /** An auction that awarded an entry, with its Initial Auction Information Pack. */
    public record Awarding(String id, Instant held, DeRatingPack pack) {}

    /**
     * A contract register entry, at its MW as originally awarded. The price is that of its offer.
     *
     * @param reduction what the entry was left with when it was settled, or null if it has not been
     */
    public record Entry(
            String id,
            String auction,
            Megawatts mw,
            BigDecimal price,
            boolean longStopReached,
            @Nullable Reduction reduction) {
        /** Creates an entry that has not been reduced. */
        public Entry(String id, String auction, Megawatts mw, BigDecimal price, boolean longStopReached) {
            this(id, auction, mw, price, longStopReached, null);
        }

        /** Returns the MW that the entry holds now. */
        Megawatts current() {
            return reduction == null ? mw : reduction.to();
        }

        /** [A16] Returns the MW that the entry held when an auction was held. A reduction on that day counts. */
        Megawatts at(Awarding later) {
            return reduction == null
                            || later.id().equals(auction)
                            || reduction.on().isAfter(LocalDate.ofInstant(later.held(), CapacityYear.ZONE))
                    ? mw
                    : reduction.to();
        }
    }

    /** The day on which an entry was reduced, and the MW that it kept. A terminated entry keeps zero. */
    public record Reduction(LocalDate on, Megawatts to) {}

    /** Returns every fault in the input. Fault paths use the field names of the {@code calc} command. */
    public List<Fault> faults() {
        return DeliveryCheck.faults(this);
    }

    /** Whether the two inputs differ only in what their Code version ignores, and so give the same assessment. */
    public boolean assessesLike(DeliveryInput other) {
        return withoutIgnored().equals(other.withoutIgnored());
    }

    /**
     * Whether the cumulative form of G.3.1.4 applies, as it does from CMC_03_25. That form deducts Gross De-Rated
     * Capacity (Existing) in place of Awarded Existing Capacity.
     */
    boolean isCumulative() {
        return version.includes(CodeVersion.CMC_03_25);
    }

    private DeliveryInput withoutIgnored() {
        return isCumulative() ? new DeliveryInput(version, auctions, units, entries, Megawatts.ZERO) : this;
    }

    Optional<Awarding> auction(String id) {
        return auctions.stream().filter(auction -> auction.id().equals(id)).findFirst();
    }

    /** G.3.1.4(c): returns the entries ordered by earlier auction, then lower price, then id. */
    List<Entry> inOrder() {
        return entries.stream()
                .sorted(Comparator.comparing((Entry entry) ->
                                auction(entry.auction()).orElseThrow().held())
                        .thenComparing(Entry::price)
                        .thenComparing(Entry::id))
                .toList();
    }

    /** Returns the Existing Capacity with which the units qualified in one auction. */
    AwardedNew.Existing existingIn(String auction) {
        Megawatts initial = Megawatts.ZERO;
        Megawatts deRated = Megawatts.ZERO;
        for (UnitInAuction unit : unitsIn(auction)) {
            initial = initial.plus(unit.qualified().existing());
            deRated = deRated.plus(unit.qualified().grossExisting());
        }
        return new AwardedNew.Existing(initial, deRated);
    }

    /** [A16] A unit counts toward an entry only if it qualified in that entry's auction. */
    List<UnitInAuction> unitsIn(String auction) {
        DeRatingPack pack = auction(auction).orElseThrow().pack();
        return units.stream()
                .flatMap(unit -> unit.qualified().stream()
                        .filter(as -> as.auction().equals(auction))
                        .map(as -> new UnitInAuction(version, pack, unit, as)))
                .toList();
    }
}

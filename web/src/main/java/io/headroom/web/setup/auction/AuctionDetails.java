package io.headroom.web.setup.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An auction's Capacity Year, its type (such as T-4) and the version of the Code that it runs under. */
public record AuctionDetails(CapacityYear capacityYear, int yearsAhead, CodeVersion codeVersion) {
    static final int MOST_YEARS_AHEAD = 5;

    static AuctionDetails of(Auction auction) {
        return new AuctionDetails(auction.capacityYear(), auction.yearsAhead(), auction.codeVersion());
    }

    /** Checks the details. {@code self} is the auction that is being corrected, or null for a new auction. */
    List<Fault> faults(Auctions auctions, @Nullable Auction self) {
        Faults faults = new Faults();
        if (yearsAhead < 1 || yearsAhead > MOST_YEARS_AHEAD) {
            faults.add("yearsAhead", "The type must be from T-1 to T-" + MOST_YEARS_AHEAD);
        }
        if (!codeVersion.canBindAuction()) {
            faults.add("codeVersion", "An auction cannot be bound to a proposal");
        }
        auctions.named(capacityYear, yearsAhead)
                .filter(other -> self == null || other.id() != self.id())
                .ifPresent(other -> faults.add("capacityYear", "There is already a " + other.name() + " auction"));
        return faults.list();
    }

    String describe() {
        return "T-" + yearsAhead + " " + capacityYear + ", under " + codeVersion.label();
    }
}

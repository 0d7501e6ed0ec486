package io.headroom.web.publication.pack;

import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.proof.Lot;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.text.RandomText;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps each auction's secret for the {@link Lot}, encrypted with the offer key. */
@ApplicationScoped
public class LotSecrets {
    private final Seal seal;

    LotSecrets(Seal seal) {
        this.seal = seal;
    }

    /**
     * Returns the commitment for a Final pack, and draws the secret if there is none yet. An auction whose gate closed
     * before Headroom made commitments has none, since one made now would prove nothing.
     */
    @Nullable
    String commit(Auction auction, Instant now) {
        if (auction.lotCommitment() == null && !auction.stage(now).hasReached(Stage.CLOSED)) {
            String secret = RandomText.next();
            auction.commitLot(seal.close(place(auction.id()), secret), Lot.commitment(secret));
        }
        return auction.lotCommitment();
    }

    /** Decrypts the secret. Only the start of a run may call this. */
    public Optional<String> open(Auction auction) {
        return Optional.ofNullable(auction.sealedLotSecret()).map(secret -> seal.open(place(auction.id()), secret));
    }

    public static String place(long auctionId) {
        return "the lot's secret of auction " + auctionId;
    }
}

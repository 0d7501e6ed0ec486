package io.headroom.web.clearing.offer;

import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.clearing.offer.ReceiptList;
import io.headroom.persistence.clearing.offer.ReceiptLists;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Publishes the {@link StandingReceipts} as soon as a gate has closed. After that, no clock can let in another offer. */
@ApplicationScoped
public class CloseGate {
    private final Auctions auctions;
    private final OfferVersions versions;
    private final ReceiptLists lists;
    private final Signer signer;
    private final MarketClock clock;
    private final AuditTrail audit;

    CloseGate(
            Auctions auctions,
            OfferVersions versions,
            ReceiptLists lists,
            Signer signer,
            MarketClock clock,
            AuditTrail audit) {
        this.auctions = auctions;
        this.versions = versions;
        this.lists = lists;
        this.signer = signer;
        this.clock = clock;
        this.audit = audit;
    }

    @Scheduled(every = "${headroom.gate.every}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void all() {
        QuarkusTransaction.requiringNew()
                .call(() -> auctions.awaitingReceiptList(clock.now()))
                .forEach(auction -> ifDue(auction.id()));
    }

    /** The auction's lock makes this wait for every offer that was in time, and for any extension. */
    @Transactional
    public void ifDue(long auctionId) {
        Auction auction = auctions.lock(auctions.findById(auctionId));
        if (auction.stage(clock.now()) == Stage.CLOSED) {
            list(auction);
        }
    }

    /** Returns the list of a closed gate, and publishes it first if need be. The caller holds the auction's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public ReceiptList list(Auction auction) {
        List<ReceiptList> earlier = lists.newestFirst(auction.id());
        if (auction.hasListedReceipts()) {
            return earlier.get(0);
        }

        List<String> receipts = versions.standingDigests(auction);
        int number = earlier.size() + 1;
        String text = Json.canonical(signer.sign(
                Signed.RECEIPT_LIST,
                new StandingReceipts(
                        auction.id(),
                        auction.typeAndYear(),
                        number,
                        auction.gateClosure().toString(),
                        clock.now().toString(),
                        receipts,
                        null)));
        ReceiptList list = new ReceiptList(auction.id(), number, auction.gateClosure(), text, Digest.of(text));

        lists.persist(list);
        auction.receiptsListed();
        audit.record(
                Actor.HEADROOM,
                Action.LIST_RECEIPTS,
                new Change(
                        RecordType.AUCTION,
                        auction.id(),
                        "Published list " + number + " of the receipts at gate closure, with "
                                + Formats.of(receipts.size(), "receipt") + " and SHA-256 " + list.digest()));
        return list;
    }
}

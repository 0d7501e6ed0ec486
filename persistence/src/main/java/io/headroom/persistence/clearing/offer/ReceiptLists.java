package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the lists of receipts that were published at gate closure. */
@ApplicationScoped
public class ReceiptLists implements Store<ReceiptList> {
    public List<ReceiptList> newestFirst(long auctionId) {
        return list("auctionId = ?1 order by number desc", auctionId);
    }
}

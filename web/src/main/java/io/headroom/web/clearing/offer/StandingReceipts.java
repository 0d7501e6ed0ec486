package io.headroom.web.clearing.offer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The public list of the receipts that stood when the gate closed. Each is given only by its SHA-256, which is salted, so
 * the list shows no unit and no price.
 *
 * @param number 1 for the first closure, and one more for each that follows a reopening
 */
public record StandingReceipts(
        long auctionId,
        String auction,
        int number,
        String gateClosure,
        String publishedAt,
        List<String> receipts,
        @Nullable String signature) {}

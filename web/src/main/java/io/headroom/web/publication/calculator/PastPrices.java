package io.headroom.web.publication.calculator;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the clearing prices of the approved auctions from their published results. */
@ApplicationScoped
class PastPrices {
    private static final int MOST = 5;

    /** Published results never change. */
    private final Map<String, BigDecimal> byResult = new ConcurrentHashMap<>();

    /** The most recently approved come first. */
    List<BusinessCase.Price> of(List<Auction> auctions) {
        return auctions.stream()
                .filter(auction -> auction.run() != null && auction.run().published() != null)
                .sorted(Comparator.comparing((Auction auction) ->
                                requireNonNull(requireNonNull(auction.run()).ruledAt()))
                        .reversed())
                .limit(MOST)
                .map(auction -> new BusinessCase.Price(
                        "The clearing price of " + auction.name(), price(requireNonNull(auction.run()))))
                .toList();
    }

    private BigDecimal price(Run run) {
        return byResult.computeIfAbsent(
                requireNonNull(run.resultDigest()),
                any -> Json.parse(requireNonNull(run.published()))
                        .at("/totals/clearingPrice")
                        .decimalValue());
    }
}

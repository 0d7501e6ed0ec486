package io.headroom.web.clearing.offer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An offer is either in the run with a receipt, or refused. */
@QuarkusTest
class GateClosureTest extends Bidding {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Inject
    SubmitOffer submit;

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void theRunHoldsEachUnitsLastReceiptedOffer() {
        announce(draftAuction(), "0", "200");
        List<Bidder> bidders = IntStream.range(0, 6)
                .mapToObj(i -> qualify(i % 2 == 0 ? alder : birch, false, false))
                .toList();
        openOffers();
        Screen start = startPage();
        Map<String, Map<Integer, Integer>> receipted = new ConcurrentHashMap<>();
        bidders.forEach(bidder -> receipted.put(bidder.code(), new ConcurrentHashMap<>()));
        // Two people race each other for every unit, as well as the gate.
        List<CompletableFuture<Void>> people = bidders.stream()
                .flatMap(bidder -> Stream.of(10_000, 20_000)
                        .map(from -> CompletableFuture.runAsync(
                                () -> offerUntilClosed(bidder, from, receipted.get(bidder.code())), threads)))
                .toList();
        await(() -> receipted.values().stream().allMatch(receipts -> receipts.size() >= 3)
                || people.stream().anyMatch(CompletableFuture::isDone));
        clock.set(GATE_CLOSURE);
        String run = start.press("Run the auction").ok().path();
        people.forEach(CompletableFuture::join);

        JsonNode offers = bundle(ended(run).path()).at("/input/auction/offers");
        assertThat(offers).hasSize(bidders.size());
        for (JsonNode offer : offers) {
            Map<Integer, Integer> receipts = receipted.get(offer.path("unit").asText());
            assertThat(receipts.keySet())
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.rangeClosed(1, receipts.size()).boxed().toList());
            assertThat(offer.at("/pairs/0/price").asInt()).isEqualTo(receipts.get(receipts.size()));
        }
        assertThat(query(
                        "select v.id from offer_version v join application a on a.id = v.application_id where a.auction_id = "
                                + idOf(auction)))
                .hasSize(receipted.values().stream().mapToInt(Map::size).sum());
    }

    @Test
    void aRunWaitsForAnOfferThatWasInTimeButHasNotCommitted() {
        openOffers(draftAuction());
        Screen start = startPage();
        long company = Long.parseLong(query("select company_id from market_unit where code = '" + oldSouth.code() + "'")
                .get(0));
        CompletableFuture<Screen> started = QuarkusTransaction.requiringNew().call(() -> {
            submit.run(
                    new Actor("", "A slow request", Role.PARTICIPANT, Set.of(company)),
                    idOf(oldSouth.application()),
                    "0",
                    List.of(new CapacityPair(
                            CapacityPair.Capacity.EXISTING,
                            new Offer.Pair(new BigDecimal(12_345), Megawatts.of("89.2"), true, 1))));
            clock.set(GATE_CLOSURE);
            CompletableFuture<Screen> pressed =
                    CompletableFuture.supplyAsync(() -> start.press("Run the auction"), threads);
            await(() -> pressed.isDone() || someoneIsWaiting());
            return pressed;
        });
        assertThat(ended(started.join().ok().path()).text()).contains("12,345.00 89.200");
    }

    @Test
    void anOfferThatIsHeldUpPastTheGateIsRefused() throws SQLException {
        openOffers(draftAuction());
        Screen check = typed(oldSouth, "89.2 12345 Flexible").press("Check");
        CompletableFuture<Screen> sent;
        try (Connection other = connect();
                Statement sql = other.createStatement()) {
            sql.execute("begin; select from application where id = " + idOf(oldSouth.application()) + " for update");
            sent = CompletableFuture.supplyAsync(() -> check.press("Submit"), threads);
            await(() -> sent.isDone() || someoneIsWaiting());
            clock.set(GATE_CLOSURE);
        }
        assertThat(sent.join().problems()).singleElement().asString().contains("closed on");
        assertThat(run().text()).doesNotContain("12,345");

        // An instance whose clock is slow still finds the gate closed.
        clock.set(OFFERS_OPEN);
        assertThat(check.press("Submit").problems()).singleElement().asString().contains("closed on");
    }

    /** The operator's form, opened on an instance whose clock is fast. */
    private Screen startPage() {
        clock.set(GATE_CLOSURE);
        Screen start = operator.open(auction + "/run");
        clock.set(GATE_CLOSURE.minusSeconds(1));
        return start;
    }

    /** Keeps the price of each receipt, by its number. */
    private static void offerUntilClosed(Bidder bidder, int firstPrice, Map<Integer, Integer> receipts) {
        for (int price = firstPrice; price < firstPrice + 5_000; price++) {
            Screen answer = bidder.owner()
                    .forge(
                            bidder.offer(),
                            Map.of(
                                    "button",
                                    "submit",
                                    "revision",
                                    "" + receipts.size(),
                                    "pairs[0].mw",
                                    "89.2",
                                    "pairs[0].price",
                                    "" + price,
                                    "pairs[0].flexibility",
                                    "flexible"));
            if (answer.status() == 200) {
                assertThat(receipts.put((int) idOf(answer.path()), price)).isNull();
            } else if (answer.status() != 409) {
                assertThat(answer.problems()).singleElement().asString().contains("closed on");
                return;
            }
        }
        throw new AssertionError("The gate never closed");
    }

    private static boolean someoneIsWaiting() {
        return !query("select pid from pg_locks where not granted").isEmpty();
    }
}

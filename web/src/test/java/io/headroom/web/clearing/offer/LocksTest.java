package io.headroom.web.clearing.offer;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Waiting for a lock holds up nobody else for long, and loses nothing that was typed. */
@QuarkusTest
@Tag("slow")
class LocksTest extends Bidding {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Inject
    Auctions auctions;

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void oneCompanysRetriesShutNobodyOutAndKeepWhatWasTyped() throws SQLException {
        openOffers(draftAuction());
        Screen held = typed(oldSouth, "89.2 12345 Flexible").press("Check");
        Screen rival = typed(oldNorth, "45.2 20000 Flexible").press("Check");
        Screen turnedAway;

        try (Connection upload = connect();
                Statement sql = upload.createStatement()) {
            sql.execute("begin; select from application where id = " + idOf(oldSouth.application()) + " for update");
            List<CompletableFuture<Screen>> retries = IntStream.range(0, 30)
                    .mapToObj(retry -> send(held, "Submit"))
                    .toList();
            await(() -> waiting() >= 4);

            assertThat(rival.press("Submit").ok().text()).contains("Offer received");
            assertThat(waiting()).as("connections that one company holds").isLessThanOrEqualTo(4);

            turnedAway = (Screen) CompletableFuture.anyOf(retries.toArray(CompletableFuture<?>[]::new))
                    .orTimeout(50, TimeUnit.SECONDS)
                    .join();
            sql.execute("rollback");
            assertThat(retries).map(retry -> retry.join().status()).isSubsetOf(200, 409, 503);
        }

        assertThat(turnedAway.status()).isEqualTo(503);
        assertThat(turnedAway.text()).contains("Nothing was saved", "What you typed is kept");
        assertThat(turnedAway.value("pairs[0].price")).isEqualTo("12345");
    }

    @Test
    void anExtensionIsNotOvertakenByOffersThatComeAfterIt() {
        openOffers(draftAuction());
        Screen extension = regulator
                .open(auction + "/timetable/amend")
                .fill("GATE_CLOSURE.date", "2027-04-20", "reason", "A storm");
        Screen later = typed(oldSouth, "89.2 12345 Flexible").press("Check");

        List<CompletableFuture<Screen>> sent = QuarkusTransaction.requiringNew().call(() -> {
            auctions.share(auctions.findById(idOf(auction)));
            CompletableFuture<Screen> first = send(extension, "Publish");
            await(() -> waiting() == 1);

            CompletableFuture<Screen> second = send(later, "Submit");
            await(() -> second.isDone() || waiting() == 2);
            assertThat(second).as("an offer that came after the extension").isNotDone();
            return List.of(first, second);
        });

        sent.forEach(answer -> answer.join().ok());
    }

    private CompletableFuture<Screen> send(Screen form, String button) {
        return CompletableFuture.supplyAsync(() -> form.press(button), threads);
    }

    private static int waiting() {
        return query("select pid from pg_locks where not granted").size();
    }
}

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
    void anExtensionDoesNotWaitForAnUploadThatIsUnderWay() {
        openOffers(draftAuction());
        Screen extension = regulator
                .open(auction + "/timetable/amend")
                .fill("GATE_CLOSURE.date", "2027-04-20", "reason", "A storm");

        Screen answer = QuarkusTransaction.requiringNew().call(() -> {
            auctions.share(auctions.findById(idOf(auction)));
            return send(extension, "Publish").join();
        });

        assertThat(answer.ok().text()).contains("The timetable is amended");
    }

    @Test
    void anUploadThatWasConfirmedInTimeCountsAndShowsItsProgress() throws SQLException {
        openOffers(draftAuction());
        Screen preview = alder.open(auction + "/offers/upload")
                .upload(
                        "Preview",
                        "Unit ID,De-rated MW,Price,Flexible,Years\n%s,89.2,1000,Yes,1\n%s,89.2,2000,Yes,1"
                                .formatted(oldSouth.code(), newSouth.code()));
        CompletableFuture<Screen> saved;
        try (Connection slow = connect();
                Statement sql = slow.createStatement()) {
            sql.execute("begin; lock table offer_version in share mode");
            saved = send(preview, "Confirm");
            await(() -> waiting() == 1);
            clock.set(GATE_CLOSURE.plusSeconds(60));
            assertThat(alder.open("/upload-progress").html().text()).contains("Saving 2 changes: 0% done");
            assertThat(birch.open("/upload-progress").html().text()).doesNotContain("Saving");
        }

        assertThat(saved.join().ok().text()).contains("The upload is saved", "2 offers were submitted");
        assertThat(alder.open("/upload-progress").html().text()).doesNotContain("Saving");
        assertThat(preview.press("Confirm").text()).contains("closed on");
    }

    @Test
    void anEarlierDeadlineIsNotOvertakenByOffersThatComeAfterIt() {
        openOffers(draftAuction());
        Screen amendment = regulator
                .open(auction + "/timetable/amend")
                .fill("GATE_CLOSURE.date", "2027-04-16", "reason", "A storm");
        Screen later = typed(oldSouth, "89.2 12345 Flexible").press("Check");

        List<CompletableFuture<Screen>> sent = QuarkusTransaction.requiringNew().call(() -> {
            auctions.share(auctions.findById(idOf(auction)));
            CompletableFuture<Screen> first = send(amendment, "Publish");
            await(() -> waiting() == 1);

            CompletableFuture<Screen> second = send(later, "Submit");
            await(() -> second.isDone() || waiting() == 2);
            assertThat(second).as("an offer that came after the amendment").isNotDone();
            return List.of(first, second);
        });

        assertThat(sent.get(0).join().text()).contains("Who could be shut out");
        sent.get(1).join().ok();
    }

    private CompletableFuture<Screen> send(Screen form, String button) {
        return CompletableFuture.supplyAsync(() -> form.press(button), threads);
    }

    private static int waiting() {
        return query("select pid from pg_locks where not granted").size();
    }
}

package io.headroom.web.clearing.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.auction.Gap;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunTest extends Bidding {
    @Inject
    Scheduler scheduler;

    @Inject
    ClearRun clearRun;

    @Inject
    StartRun start;

    @AfterEach
    void resumeWork() {
        scheduler.resume();
    }

    @Test
    void aRunStartsOnceAndOutlivesItsWorker() throws SQLException {
        openOffers(draftAuction());
        offerAsWorked();
        assertThat(operator.forge(auction + "/run", Map.of("minutes", "5")).problems())
                .singleElement()
                .asString()
                .contains("sealed until gate closure");
        clock.set(GATE_CLOSURE);
        scheduler.pause();
        Screen form = operator.open(auction + "/run");
        List<Screen> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> form.press("Run the auction"), work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(answers).extracting(Screen::status).containsExactlyInAnyOrder(200, 422, 422, 422);
        long id = Long.parseLong(query("select id from auction_run where auction_id = " + idOf(auction))
                .get(0));
        String run = auction + "/runs/1";
        assertThat(operator.forge(run + "/release", Map.of()).problems()).containsExactly("The run has not finished");

        // One worker is shut down in the middle of its search, and another dies holding the run.
        clearRun.clear(id, progress -> {
            clearRun.progressed(id, new Supervisor.Progress(7, new Gap(Megawatts.ZERO, new BigDecimal("12.5"))));
            return Supervisor.Order.CANCEL;
        });
        try (Connection worker = connect();
                Statement sql = worker.createStatement()) {
            sql.execute("select pg_advisory_lock(" + id + ")");
            scheduler.resume();
            await(() -> !query(
                            "select pid from pg_stat_activity where query like 'select pg_try_advisory_lock%' and pid <> pg_backend_pid()")
                    .isEmpty());
            assertThat(operator.open(run).text()).contains("Running", "7 cases examined", "€12.50 of welfare");
        }
        assertThat(ended(run).text()).contains("Proven, not yet released", "200.000 MW");
        assertThat(regulator.open(auction).text()).containsOnlyOnce("Finished run 1");
    }

    @Test
    void anUnprovenOutcomeGoesNoFurtherAndTheLotStands() {
        openOffers(draftAuction());
        offerAsWorked();
        clock.set(GATE_CLOSURE);
        start.run(
                new Actor("", "A hasty operator", Role.OPERATOR, Set.of()),
                idOf(auction),
                operator.open(auction + "/run").value("revision"),
                Duration.ZERO);
        String first = auction + "/runs/1";
        assertThat(ended(first).text())
                .contains("not proven, and cannot be released")
                .doesNotContain("Release the");
        assertThat(operator.forge(first + "/release", Map.of()).status()).isEqualTo(422);
        assertThat(regulator
                        .forge(first + "/approve", Map.of("understood", "yes"))
                        .status())
                .isEqualTo(422);

        String second = run().path();
        assertThat(operator.forge(first + "/release", Map.of()).problems())
                .singleElement()
                .asString()
                .startsWith("Run 1 has been replaced");
        assertThat(bundle(second).at("/input/auction/lotSeed").asText())
                .hasSize(64)
                .isEqualTo(bundle(first).at("/input/auction/lotSeed").asText())
                .isNotEqualTo(bundle("/auctions/1/runs/1")
                        .at("/input/auction/lotSeed")
                        .asText());
        assertThatThrownBy(() ->
                        query("update auction set lot_seed = 'mine' where id = " + idOf(auction) + " returning id"))
                .hasMessageContaining("never changed");
        assertThatThrownBy(() -> query("update auction_run set input_digest = '' where number = 2 and auction_id = "
                        + idOf(auction) + " returning id"))
                .hasMessageContaining("written once");
    }

    @Test
    void aRefusedRunSaysWhyAndCanBeMendedByAReissue() {
        announce(draftAuction(), "0", "40");
        qualifyFour();
        openOffers();
        offerAsWorked();
        reissueWith("offerPriceClearanceRatio", "0.9");
        assertThat(run().text())
                .contains(
                        "Ended with no outcome",
                        "in North they come to 45.200 MW, above its Net Maximum Quantity of 40.000 MW (F.8.4.4(c))");

        regulator
                .open(auction + "/parameters/draft/terms")
                .fill("offerPriceClearanceRatio", "0")
                .press("Save")
                .fill("reason", "It cannot be met")
                .press("Publish")
                .press("Make the change")
                .ok();
        operator.open("/")
                .follow("Run the auction for "
                        + operator.open(auction).html().select("h1").text())
                .follow("A reissued Final pack")
                .fill("reason", "A new ratio")
                .press("Publish")
                .press("Make the change")
                .ok();
        assertThat(run().text())
                .contains("Run 2", "North 0.000 40.000 40.000 0.000 Its maximum", "Turned away by a maximum");
        assertThat(operator.open(auction + "/packs/final/next").status()).isEqualTo(409);
    }

    @Test
    void anAuctionWithNoOffersIsAnOrdinaryResult() {
        announce(draftAuction(ownYears(), 4), "60", "200");
        qualify(alder, false, true);
        openOffers();
        String run = run().press("Release").ok().path();
        assertThat(approve(run).ok().follow("Published results").text())
                .contains(
                        "60.000 MW short",
                        "Only 0.000 MW was offered there, which is 60.000 MW too little",
                        "No capacity was awarded");
    }

    @Test
    void aRunThatIsStoppedStaysStoppedAndThePublicHearsOfIt() {
        long id = startWithNoWorker(draftAuction(ownYears(), 4));
        String first = auction + "/runs/1";

        assertThat(operator.open(first).press("Stop run 1").errorAt("reason")).isNotEmpty();
        // The worker is in the middle of its search, and finds its outcome after the stop.
        clearRun.clear(id, progress -> {
            if (clearRun.progressed(id, progress)) {
                operator.open(first)
                        .fill("reason", "The wrong time limit")
                        .press("Stop run 1")
                        .ok();
            }
            return Supervisor.Order.CONTINUE;
        });

        assertThat(operator.open(first).text())
                .contains("Ended with no outcome", "Stopped by Demo Operator: The wrong time limit")
                .doesNotContain("200.000");
        assertThat(regulator.open(auction + "/reopen").text()).contains("A run has unsealed the offers");

        scheduler.resume();
        assertThat(regulator
                        .forge(
                                run().press("Release").path() + "/approve",
                                Map.of("understood", "yes", "publicReason1", "A routine test"))
                        .follow("Published results")
                        .rows("Every run")
                        .get(0))
                .contains("The System Operators stopped the run")
                .doesNotContain("wrong time limit");
    }

    @Test
    void aRunThatKeepsCrashingIsGivenUpButShutdownsDoNotCount() {
        long id = startWithNoWorker(draftAuction());

        IntStream.range(0, 5).forEach(shutdown -> clearRun.clear(id, progress -> Supervisor.Order.CANCEL));
        IntStream.range(0, 3)
                .forEach(crash -> assertThatThrownBy(() -> clearRun.clear(id, progress -> {
                            throw new StackOverflowError();
                        }))
                        .isInstanceOf(StackOverflowError.class));
        assertThat(operator.open(auction + "/runs/1").text()).contains("Running");

        clearRun.clear(id, Supervisor.NONE);
        assertThat(operator.open(auction + "/runs/1").text())
                .contains("Ended with no outcome", "interrupted 3 times", "run the auction again");
    }

    private long startWithNoWorker(String draft) {
        openOffers(draft);
        offerAsWorked();
        clock.set(GATE_CLOSURE);
        scheduler.pause();
        operator.open(auction + "/run").press("Run the auction").ok();

        return Long.parseLong(query("select id from auction_run where auction_id = " + idOf(auction))
                .get(0));
    }
}

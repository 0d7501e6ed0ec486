package io.headroom.web.clearing.remedy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.code.CapacityYear;
import io.headroom.web.clearing.offer.CloseGate;
import io.headroom.web.platform.page.RealSite;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.Reply;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RemedyTest extends Bidding {
    @Inject
    CloseGate closeGate;

    @Test
    void aReopenedGateGetsANewListAndTheSeedComesFromThatOne() {
        RealSite.install();
        openOffers(draftAuction(ownYears(), 4));
        String first = Digest.of(new String(
                alder.download(offer(oldSouth, "89.2 30000 Inflexible").path() + "/receipt.json"), UTF_8));
        Screen late = typed(newSouth, "89.2 100000 Flexible 3").press("Check");
        clock.set(GATE_CLOSURE);
        closeGate.ifDue(idOf(auction));

        // An instance whose clock is slow cannot add to a list that is published.
        clock.set(GATE_CLOSURE.minusSeconds(5));
        assertThat(late.press("Submit").problems()).singleElement().asString().contains("closed on");
        clock.set(GATE_CLOSURE.plusSeconds(3600));
        assertThat(amend("GATE_CLOSURE.date", "2027-04-22").problems())
                .singleElement()
                .asString()
                .contains("Reopen the gate instead");

        Screen form = regulator.open(auction).follow("Reopen the gate");
        assertThat(form.rows("Units with no offer")).hasSize(3);
        assertThat(form.fill("GATE_CLOSURE.date", "2027-04-20", "GATE_CLOSURE.time", "17:59", "reason", "An outage")
                        .press("Reopen")
                        .problems())
                .containsExactly("Participants need notice, so offers cannot close before Tue 20 April 2027 at 18:00");
        form.fill("GATE_CLOSURE.time", "18:00").press("Reopen").ok();
        String second =
                Digest.of(new String(alder.download(late.press("Submit").ok().path() + "/receipt.json"), UTF_8));

        User visitor = new User(site, null);
        assertThat(visitor.open(auction).rows("Interventions"))
                .singleElement()
                .asString()
                .endsWith("Reopened the gate|An outage");
        assertThat(visitor.open(auction + "/proof").text())
                .contains("1 receipt stood", "this list does not count")
                .doesNotContain("The secret ");

        clock.set(Instant.parse("2027-04-20T17:00:00Z"));
        approve(ended(operator.open(auction + "/run").press("Run the auction").path())
                        .press("Release")
                        .path())
                .ok();
        Reply results = visitor.get("/api/v1" + auction + "/results");
        String secret = results.at("/proof/lotSecret");

        assertThat(visitor.get("/api/v1" + auction + "/receipt-lists/1").at("/receipts/0"))
                .isEqualTo(first);
        assertThat(visitor.get("/api/v1" + auction + "/packs/final/1").at("/proof/lotCommitment"))
                .isEqualTo(Digest.of(secret));
        assertThat(results.at("/heading/lotSeed"))
                .isEqualTo(Digest.of(secret + "\n"
                        + (first.compareTo(second) < 0 ? first + "\n" + second : second + "\n" + first) + "\n"));
    }

    @Test
    void anOfferThatIsSlippedInAfterTheListStopsTheRun() {
        openOffers(draftAuction());
        offer(oldSouth, "89.2 30000 Inflexible");
        offer(oldSouth, "89.2 31000 Inflexible");
        clock.set(GATE_CLOSURE);
        closeGate.ifDue(idOf(auction));
        execute(
                "set session_replication_role = replica; delete from offer_version where number = 2 and application_id = "
                        + idOf(oldSouth.application()));

        assertThat(operator.open(auction + "/run").press("Run the auction").problems())
                .singleElement()
                .asString()
                .contains("not those that were listed at gate closure");
    }

    @Test
    void aSuspendedAuctionOutlastsItsGateAndGivesTheTimeBack() {
        RealSite.install();
        openOffers(draftAuction());
        Screen check = typed(oldSouth, "89.2 30000 Inflexible").press("Check");
        clock.set(GATE_CLOSURE.minusSeconds(7200));
        regulator
                .open(auction)
                .follow("Suspend")
                .fill("reason", "A court order")
                .press("Suspend")
                .ok();

        assertThat(check.press("Submit").problems()).singleElement().asString().endsWith("is suspended");
        assertThat(alder.open(oldSouth.application()).text()).contains("This auction is suspended");
        clock.set(Instant.parse("2027-04-29T09:00:00Z"));
        closeGate.ifDue(idOf(auction));
        assertThat(operator.forge(auction + "/run", Map.of("minutes", "5")).problems())
                .singleElement()
                .asString()
                .endsWith("is suspended");
        assertThat(alder.fetch("/api/v1" + auction + "/receipt-lists/1").statusCode())
                .isEqualTo(404);

        // 9 days and 19 hours count as ten days.
        Screen form = regulator
                .open("/")
                .follow("Resume or cancel "
                        + regulator.open(auction).html().select("h1").text());
        assertThat(form.value("GATE_CLOSURE.date")).isEqualTo("2027-04-29");
        assertThat(form.fill("GATE_CLOSURE.time", "11:59", "reason", "It was lifted")
                        .press("Resume")
                        .problems())
                .singleElement()
                .asString()
                .contains("cannot close before Thu 29 April 2027 at 12:00");
        form.fill("GATE_CLOSURE.time", "17:00").press("Resume").ok();

        assertThat(check.press("Submit").ok().text()).contains("Offer received");
    }

    @Test
    void theTimeToReplyDoesNotRunDuringASuspension() {
        auction = openAuction();
        String concern = concern(submitted(alder, auction, turbine(alder)), "Evidence");
        regulator
                .open(auction + "/suspend")
                .fill("reason", "A storm")
                .press("Suspend")
                .ok();
        clock.set(FrozenClock.START.plus(Duration.ofDays(12)));
        regulator
                .open(auction + "/resume")
                .fill("reason", "It has passed")
                .press("Resume")
                .ok();

        // The 18th and twelve days make Saturday the 30th, and the Monday after is St Brigid's Day.
        assertThat(alder.open(concern).text()).contains("Reply by Tue 2 February 2027 at 17:00");
        reply(alder, concern, "Here it is").ok();
    }

    @Test
    void cancellingFreesTheUnitsAndTheNameAndOpensNoOffer() {
        CapacityYear year = new CapacityYear(2099);
        openOffers(draftAuction(year, 4));
        offerAsWorked();
        clock.set(GATE_CLOSURE);
        assertThat(combine().problems()).anyMatch(problem -> problem.contains("has an application in"));

        Screen form = regulator.open(auction).follow("Cancel").fill("reason", "It was quashed");
        assertThat(form.text()).contains("4 applications, with 268.800 MW qualified, and 3 offers", "sealed for good");
        assertThat(form.press("Cancel").errorAt("understood")).isNotEmpty();
        form.fill("understood", "I understand").press("Cancel").ok();

        for (String remedy : List.of("/resume", "/reopen", "/suspend", "/timetable/amend")) {
            assertThat(regulator.open(auction + remedy).text()).contains("is cancelled");
        }
        assertThat(operator.forge(auction + "/run", Map.of("minutes", "5")).problems())
                .singleElement()
                .asString()
                .endsWith("is cancelled");
        assertThat(alder.open(oldSouth.offer()).text()).contains("This auction is cancelled", "30,000.00");
        assertThat(new String(alder.download(auction + "/timetable.ics"), UTF_8))
                .containsOnlyOnce("STATUS:CANCELLED");
        combine().ok();

        clock.set(FrozenClock.START);
        assertThat(draftAuction(year, 4)).isNotEqualTo(auction);
    }

    @Test
    void anAuctionThatIsCancelledAfterARunSaysSo() {
        openOffers(draftAuction());
        offerAsWorked();
        String run = run().path();
        assertThat(regulator.open(auction + "/cancel").text()).contains("its results sent back");

        regulator.open(run).fill("reason", "Too dear").press("Send them back").ok();
        Screen form = regulator.open(auction + "/cancel").fill("understood", "I understand");
        assertThat(form.fill("reason", "It cleared at €100,000").press("Cancel").errorAt("reason"))
                .contains("must give no price");
        form.fill("reason", "It was quashed").press("Cancel").ok();

        assertThat(new User(site, null).open(auction + "/proof").text())
                .contains("unsealed before this auction was cancelled", "Sent back")
                .doesNotContain("Too dear");
    }

    @Test
    void onlyAnUnannouncedAuctionCanBeDeleted() {
        String draft = draftAuction();
        operator.open(draft + "/areas")
                .fill("source", "T-4 2031/32")
                .press("Copy")
                .ok();

        assertThat(regulator.open(draft).follow("Delete").press("Delete").ok().text())
                .contains("is deleted");
        assertThat(regulator.open(draft).status()).isEqualTo(404);
        assertThat(regulator.forge("/auctions/3/delete", Map.of()).status()).isEqualTo(409);
        assertThatThrownBy(
                        () -> execute(
                                "delete from timetable_date where timetable_id in (select id from timetable where auction_id = 3)"))
                .hasMessageContaining("never changed");
    }

    @Test
    void shorteningAWindowNeedsADaysNoticeAndShowsWhoHasNotActed() {
        RealSite.install();
        announce(draftAuction(), "60", "200");
        qualifyFour();

        assertThat(amend("APPLICATIONS_CLOSE.date", "2027-01-12", "APPLICATIONS_CLOSE.time", "9:59")
                        .problems())
                .containsExactly(
                        "Participants need notice, so applications cannot close before Tue 12 January 2027 at 10:00");
        assertThat(amend("APPLICATIONS_CLOSE.date", "2027-01-12").rows("Not yet applied or opted out"))
                .anyMatch(row -> row.contains("GU_DEMO02"))
                .noneMatch(row -> row.contains(oldSouth.code()));

        openOffers();
        // Opening late is another way to leave no time.
        assertThat(amend("OFFERS_OPEN.date", "2027-04-19", "OFFERS_OPEN.time", "16:59")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Participants need notice");
        offerAsWorked();
        Screen asked = amend("GATE_CLOSURE.date", "2027-04-07");
        assertThat(asked.rows("No offer yet")).singleElement().asString().contains(oldNorth.code());
        assertThat(asked.fill("sooner", "I mean").press("Publish").ok().rows("Timetable"))
                .anyMatch(row -> row.startsWith("Gate closure|Wed 7 April 2027"));
    }

    private Screen amend(String... fields) {
        return regulator
                .open(auction + "/timetable/amend")
                .fill(fields)
                .fill("reason", "A change of plan")
                .press("Publish");
    }

    private Screen combine() {
        return alder.open("/units/combine")
                .fill("code", uniqueName(), "name", uniqueName(), "units", oldSouth.name(), "units", newSouth.name())
                .press("Combine");
    }
}

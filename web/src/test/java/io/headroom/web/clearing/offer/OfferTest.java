package io.headroom.web.clearing.offer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.platform.text.Digest;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OfferTest extends Bidding {
    @Test
    void everyBrokenRuleIsNamedAndNothingTypedIsLost() {
        openOffers(draftAuction());
        assertThat(birch.open(auction + "/offers").text())
                .contains(
                        "45.200 45.200up to £47,300.00 0.000 1 No offer The default offer: 45.200 MW at £47,300.00",
                        "0.000 0.000 45.200up to £141,900.00 3 No offer");
        Screen refused = typed(
                        newNorth, "30 141900.01 Flexible 4", "20 €5 Choose 1", "1 -1 Flexible 1", "1 40.000 Flexible 1")
                .press("Check");
        assertThat(refused.problems())
                .containsExactlyInAnyOrder(
                        "Row 1: £141,900.01 is above this unit's cap for New Capacity, which is £141,900.00",
                        "Row 1: A new pair cannot last longer than the unit's Maximum Capacity Duration of 3 years",
                        "Row 2: The price is in euro, but must be in sterling",
                        "Row 2: Choose Flexible or Inflexible",
                        "Row 3: A pair's price cannot be negative",
                        "Row 4: The price could be read two ways: write 40000 or 40, not 40.000",
                        "The new pairs come to 52.000 MW, more than the net New Capacity of 45.200 MW");
        assertThat(refused.value("pairs[1].price")).isEqualTo("€5");
        // A row that is cleared drops out, and the sterling price is shown in euro before it is sent.
        Screen check = refused.fill(
                        "pairs[0].mw",
                        "",
                        "pairs[0].price",
                        "",
                        "pairs[1].price",
                        "£86,000",
                        "pairs[1].flexibility",
                        "Inflexible",
                        "pairs[2].price",
                        "90000",
                        "pairs[3].price",
                        "90001")
                .press("Check")
                .ok();
        assertThat(check.text()).contains("1 New 20.000 £86,000.00€100,000.00 Inflexible 1", "not submitted yet");
        assertThat(check.press("Change").value("pairs[1].price")).isEqualTo("90000");
        assertThat(operator.open(auction + "/run").text()).contains("0 of 4 qualified units");
    }

    @Test
    void anOfferIsReplacedAndWithdrawnWithAReceiptEachTime() {
        openOffers(draftAuction());
        assertThat(alder.open("/").text())
                .contains(
                        "The gate closes in 14 days", oldSouth.code() + ") The default offer: 89.200 MW at €55,000.00");
        Screen stale = typed(oldSouth, "89.2 1 Flexible").press("Check");
        Screen receipt = offer(oldSouth, "89.2 30000 Flexible");
        String file = new String(alder.download(receipt.path() + "/receipt.json"), UTF_8);
        assertThat(receipt.text()).contains("Offer received", "Mon 5 April 2027 at 17:00", Digest.of(file));
        assertThat(file).contains("\"price\":30000", "\"receivedAt\":\"2027-04-05T16:00:00Z\"");
        assertThat(alder.open("/").text()).doesNotContain(oldSouth.code());

        Screen conflict = stale.press("Submit");
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.text()).contains("Version 1 was received while", "€30,000.00");
        assertThat(conflict.press("Check").press("Submit").ok().text()).contains("Version 2 for", "€1.00");
        assertThat(alder.open(receipt.path()).text()).contains("replaced by version 2");
        assertThat(operator.open(auction + "/run").text()).contains("1 of 4");

        assertThat(alder.open(oldSouth.offer())
                        .follow("Withdraw")
                        .press("Withdraw")
                        .ok()
                        .text())
                .contains("Offer withdrawn", "The default offer: 89.200 MW");
        assertThat(operator.open(auction + "/run").text()).contains("0 of 4");
        assertThat(run().text())
                .contains(oldSouth.code() + ") Its offer was withdrawn. The default offer")
                .doesNotContain("30,000.00");
    }

    @Test
    void theWindowCanBeExtendedOnlyBeforeItCloses() {
        openOffers(draftAuction());
        Screen check = typed(oldSouth, "89.2 30000 Flexible").press("Check");
        clock.set(OFFERS_OPEN.minusNanos(1000));
        assertThat(check.press("Submit").problems())
                .singleElement()
                .asString()
                .contains("open on Mon 5 April 2027 at 17:00");

        clock.set(GATE_CLOSURE.minusNanos(1000));
        assertThat(moveGate("2027-04-20", "").errorAt("reason")).isNotEmpty();
        moveGate("2027-04-20", "A storm").ok();
        clock.set(GATE_CLOSURE);
        check.press("Submit").ok();
        Screen earlier = moveGate("2027-04-19", "Back again");
        assertThat(earlier.errorAt("GATE_CLOSURE.date")).startsWith("Offers must close after the last was received");
        assertThat(earlier.fill("GATE_CLOSURE.time", "18:00").press("Publish").errorAt("sooner"))
                .startsWith("You are bringing a deadline forward");

        Screen late = typed(oldSouth, "89.2 29999 Flexible").press("Check");
        Screen withdrawal = alder.open(oldSouth.offer() + "/withdraw");
        clock.set(GATE_CLOSURE.plus(Duration.ofDays(1)));
        Screen refused = late.press("Submit");
        assertThat(refused.problems()).singleElement().asString().contains("closed on Tue 20 April 2027 at 17:00");
        assertThat(refused.value("pairs[0].price")).isEqualTo("29999");
        assertThat(withdrawal.press("Withdraw").problems())
                .singleElement()
                .asString()
                .contains("closed on");
        assertThat(moveGate("2027-04-21", "Too late").errorAt("GATE_CLOSURE.date"))
                .contains("cannot move, because the gate has closed");
    }

    @Test
    void anOfferThatAReissueMakesInvalidIsFlaggedAndSetAside() {
        openOffers(draftAuction());
        offer(oldSouth, "40 10000 Flexible", "49.2 50000 Flexible");
        offer(oldNorth, "45.2 34400 Flexible");
        reissueWith("existingCapacityPriceCap", "40000");
        assertThat(alder.open("/")
                        .follow("Replace offers that are no longer valid")
                        .follow(oldSouth.name())
                        .text())
                .contains(
                        "no longer valid",
                        "€50,000.00 is above this unit's cap for Existing Capacity, which is €40,000.00");
        assertThat(birch.open(auction + "/offers").text()).doesNotContain("No longer valid");
        // That it is invalid would say something of its price.
        assertThat(operator.open(auction + "/run").text()).contains("2 of 4").doesNotContain("invalid", "no longer");

        Screen run = run();
        assertThat(run.text()).contains("was set aside", "40,000.00 89.200").doesNotContain("10,000.00");
        run.press("Release").ok();
        assertThat(alder.open(auction + "/results/own").text()).contains("was set aside", "This is the default offer");
    }

    @Test
    void aChangedDecisionMovesTheLimitsAndAUnitAdmittedLateCanOffer() {
        announce(draftAuction(), "0", "200");
        String limited = turbine(alder);
        Bidder dropped = new Bidder(alder, limited, submitted(alder, auction, limited));
        accept(dropped.application());
        Bidder late = qualify(birch, false, false);
        heard(birch, late.application(), "Evidence");
        rejecting(operator, late.application(), "No permit").press("Save").ok();
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
        waiveReview(birch, late.application());
        approveAndOpenOffers();
        offer(dropped, "38.356 90000 Flexible 1");
        assertThat(birch.open(late.offer()).status()).isEqualTo(404);

        amendBands(auction).fill("reason", "New bands").press("Publish").ok();
        assertThat(alder.open(auction + "/offers").text()).doesNotContain("Limits changing");
        heard(alder, dropped.application(), "Evidence");
        rejecting(operator, dropped.application(), "It no longer fits")
                .press("Save")
                .ok();
        assertThat(decide(late, "Accept", "").errorAt("reason")).isNotEmpty();
        decide(late, "Accept", "By order of the court").ok();
        operator.open(auction + "/release").press("Release").ok();
        assertThat(birch.open(late.offer()).status()).isEqualTo(404);
        assertThat(alder.open("/")
                        .follow("Check offers whose limits are changing")
                        .follow(limited)
                        .text())
                .contains("limits are changing", "more than the net New Capacity of 0.000 MW");
        waiveReview(alder, dropped.application());
        clock.set(GATE_CLOSURE);
        assertThat(regulator.open(auction + "/approve").press("Approve").problems())
                .singleElement()
                .asString()
                .contains("cannot be admitted after gate closure");
        clock.set(OFFERS_OPEN);
        regulator.open(auction + "/approve").press("Approve").ok();

        offer(late, "89.2 20000 Flexible");
        assertThat(alder.open(dropped.offer()).text()).contains("The unit is no longer qualified");
        clock.set(GATE_CLOSURE);
        assertThat(operator.open(auction + "/run").text())
                .contains("Needed before the auction can be run", "The constraint quantities as they now stand");
        assertThat(decide(dropped, "Accept", "On reflection").problems())
                .singleElement()
                .asString()
                .contains("cannot be admitted after gate closure");
        settleQuantities();
        assertThat(bundle(run().path()).at("/input/auction/offers").findValuesAsText("unit"))
                .containsExactly(late.code());
    }

    private Screen decide(Bidder bidder, String outcome, String reason) {
        return pressOverFindings(
                operator.open(review(bidder.application())).fill("outcome", outcome, "reason", reason), "Save");
    }

    private Screen moveGate(String date, String reason) {
        return regulator
                .open(auction + "/timetable/amend")
                .fill("GATE_CLOSURE.date", date, "reason", reason)
                .press("Publish");
    }
}

package io.headroom.web.clearing.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.headroom.web.testing.Verify;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Nothing changes in the dark once the offers are unsealed. */
@QuarkusTest
class DisclosureTest extends Bidding {
    /**
     * A cap of €95,000 brings the new southern offer down to it, which then sets the price. The new northern unit's
     * pairs are held to £81,699.99 and £81,700.00. The curve pays €95,000 up to 205 MW.
     */
    @Test
    void aChangeAfterARunIsConfirmedReportedAndPublished() {
        openOffers(draftAuction(ownYears(), 4));
        offerAsWorked();
        regulator
                .open(run().press("Release").path())
                .fill("reason", "We want it cheaper")
                .press("Send them back")
                .ok();

        Screen asked = regulator
                .open(auction + "/parameters/draft/terms")
                .fill("auctionPriceCap", "95000")
                .press("Save")
                .fill("reason", "A correction")
                .press("Publish");
        assertThat(asked.text()).contains("The offers are unsealed", "the monitor is told");
        assertThat(toldToTheMonitor()).isZero();
        asked.press("Make the change").ok();
        assertThat(toldToTheMonitor()).isOne();

        Screen preview = operator.open(auction + "/packs/final/next");
        assertThat(preview.rows("Units whose limits would tighten"))
                .hasSize(2)
                .anyMatch(row -> row.contains(newSouth.code()) && row.endsWith("|New|89.200|€165,000.00|€95,000.00"));
        assertThat(preview.text()).doesNotContain("100,000", "103,200");
        assertThat(preview.press("Publish").press("Make the change").errorAt("reason"))
                .isNotEmpty();
        assertThat(toldToTheMonitor()).as("a change that was refused").isOne();
        preview.fill("reason", "A correction")
                .press("Publish")
                .press("Make the change")
                .ok();

        assertThat(alder.open(newSouth.offer()).rows("Differences"))
                .containsExactly(
                        "Limits|Highest price for New Capacity|€165,000.00|€95,000.00",
                        "Pair 1|Price|€100,000.00|€95,000.00");
        assertThat(operator.open(auction + "/run").press("Run the auction").text())
                .contains("has other inputs than the last: The Auction Price Cap");

        String run = run().press("Release").path();
        Screen approval = regulator.open(run).fill("understood", "I understand");
        assertThat(approval.text())
                .contains("What changed since run 1 The clearing price fell from €100,000.00 to €95,000.00");
        assertThat(approval.rows("Lose"))
                .anyMatch(row -> row.startsWith(oldSouth.name()) && row.endsWith("-446,000.00"));
        assertThat(approval.press("Approve").errorAt("publicReason1")).contains("why run 1 fell");
        assertThat(approval.fill("publicReason1", "It cleared 200 MW")
                        .press("Approve")
                        .errorAt("publicReason1"))
                .contains("Take out \"200 MW\"");
        approval.fill("publicReason1", "The cap was mistyped.").press("Approve").ok();

        Screen published = new User(site, null).open(auction + "/results");
        assertThat(published.rows("Every run"))
                .map(row -> row.replaceFirst("\\|[^|]*", ""))
                .containsExactly("1|Sent back. The cap was mistyped.|None|0|0", "2|Approved|The Auction Price Cap|2|0");
        assertThat(published.text()
                        + alder.get("/api/v1" + auction + "/results").json()
                        + Documents.text(alder.download(auction + "/results.xlsx")))
                .doesNotContain("100,000", "100000", "We want it cheaper");
        assertThat(alder.open(auction + "/results/own").rows("Your receipts"))
                .map(row -> row.split("\\|", -1)[2])
                .containsExactly("Entered whole", "Fitted to new limits");
    }

    @Test
    void theTermsOfTheAwardsCannotChangeUnseenEither() {
        openOffers(draftAuction());
        offerAsWorked();
        regulator
                .open(run().path())
                .fill("reason", "The security is too high")
                .press("Send them back")
                .ok();

        assertThat(regulator
                        .open(auction + "/long-stop")
                        .fill("reason", "Sooner")
                        .press("Set")
                        .problems())
                .singleElement()
                .asString()
                .contains("has been run");
        Screen draft = regulator
                .open(auction + "/parameters/draft/rates")
                .fill("rates[0].security", "1000")
                .press("Save");
        assertThat(confirmed(draft.fill("reason", "Run 1 cost €20m").press("Publish"))
                        .errorAt("reason"))
                .contains("no price or MW");
        confirmed(draft.fill("reason", "It was too high").press("Publish")).ok();
        confirmed(operator.open(auction + "/packs/initial/next")
                        .fill("reason", "New rates")
                        .press("Publish"))
                .ok();

        Screen second = run();
        assertThat(second.text()).contains("The clearing price stayed at €100,000.00");
        assertThat(second.rows("Differences"))
                .singleElement()
                .asString()
                .contains("Security from the award")
                .endsWith("|1,000.00");
        assertThat(second.rows("Every run").get(1)).contains("The security and termination rates");
    }

    @Test
    void aParticipantProvesItsReceiptWithThePublicResultsAlone() {
        openOffers(draftAuction(ownYears(), 4));
        JsonNode replaced = json(alder, offer(oldSouth, "89.2 29000 Inflexible").path() + "/receipt.json");
        offerAsWorked();
        approve(run().press("Release").path()).ok();
        JsonNode results = json(new User(site, null), "/api/v1" + auction + "/results");
        ObjectNode receipt = (ObjectNode) json(alder, oldSouth.offer() + "/receipts/2/receipt.json");
        String digest = Digest.of(Json.canonical(receipt));

        // Another program may have saved a whole number with a point.
        receipt.put("auctionId", new BigDecimal(idOf(auction) + ".0"));
        assertThat(Verify.exits(0, receipt, "--results", results))
                .contains("was in run 1", "entered whole")
                .doesNotContain("Warning");
        assertThat(Verify.exits(1, replaced, "--results", results)).contains("The receipt was not in the run");
        assertThat(Verify.exits(1, receipt, "--results", json(alder, "/api/v1/auctions/1/results")))
                .contains("another auction");
        assertThat(Verify.exits(2, receipt)).contains("Add --results");
        assertThat(Verify.exits(2, receipt, "--results", receipt)).contains("not an auction's published results");
        assertThat(Documents.text(alder.download(oldSouth.offer() + "/receipts/2/receipt.pdf"))
                        .replaceAll("\\s", ""))
                .contains("€30,000.00", digest);
        assertThat(String.join(" ", query("select summary from audit_event")))
                .contains(
                        digest,
                        results.at("/heading/finalPackSha256").asText(),
                        results.at("/heading/inputSha256").asText(),
                        results.at("/heading/resultSha256").asText());

        ObjectNode trimmed = results.deepCopy();
        ((ArrayNode) trimmed.path("awards")).remove(0);
        assertThat(Verify.exits(1, receipt, "--results", trimmed)).contains("The results' signature does not fit");
        ((ObjectNode) receipt.at("/pairs/0")).put("price", 1);
        assertThat(Verify.exits(1, receipt, "--results", results)).contains("The receipt's signature does not fit");
    }

    /** North needs 100 MW. It has 45.2 MW by default, and 20 MW of the new unit's 45.2 MW at a barred price. */
    @Test
    void aShortfallNamesItsCauses() {
        announce(draftAuction(ownYears(), 4), "100", "200");
        qualifyFour();
        openOffers();
        offer(newSouth, "89.2 100000 Flexible 1");
        offer(newNorth, "20 120000 Flexible 3");

        assertThat(approve(run().press("Release").path())
                        .follow("Published results")
                        .text())
                .contains(
                        "North is 54.800 MW short of its Net Required Quantity. Only 65.200 MW was offered there, which is 34.800 MW too little. Of that, 20.000 MW was barred",
                        "Another 25.200 MW was qualified there, but had no valid offer");
    }

    private int toldToTheMonitor() {
        return query("select id from message where title like '%after its offers were unsealed' and link = '" + auction
                        + "'")
                .size();
    }
}

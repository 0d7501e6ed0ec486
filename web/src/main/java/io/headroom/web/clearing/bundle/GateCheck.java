package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.proof.Lot;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Checks a bundle against gate closure: when each receipt came, which receipts stood, and the seed that they give. */
final class GateCheck {
    private GateCheck() {}

    static void times(Findings found, JsonNode input) {
        Instant started = Instant.parse(input.at("/heading/startedAt").asText());
        boolean listed = Bundles.formatOf(input) > 1;
        Instant gate = Instant.parse(
                listed ? input.at("/proof/receiptList/gateClosure").asText() : packsGate(input));
        found.require(!listed || !started.isBefore(gate), "The run started before gate closure");

        for (JsonNode unit : input.path("units")) {
            String receipt = "The receipt of " + unit.path("code").asText();
            if (unit.has("receipt")) {
                found.guarded(receipt, () -> {
                    Instant at = Instant.parse(unit.at("/receipt/receivedAt").asText());
                    String dated = receipt + " is dated " + IrishTime.show(at) + ", after ";
                    if (at.isAfter(started)) {
                        found.differs(dated + "the run started on " + IrishTime.show(started));
                    } else if (listed && !at.isBefore(gate)) {
                        found.differs(dated + "the gate closed on " + IrishTime.show(gate));
                    } else if (!at.isBefore(gate)) {
                        found.warn(dated + "the Final pack's gate closure of " + IrishTime.show(gate)
                                + ". Check in the timetable that the gate was extended");
                    }
                });
            }
        }
    }

    static void list(Findings found, JsonNode input) {
        JsonNode list = input.at("/proof/receiptList");
        found.require(
                list.path("auctionId").asLong()
                        == input.at("/heading/auctionId").asLong(),
                "The list of receipts is another auction's");

        List<String> unused = new ArrayList<>(texts(list.path("receipts")));
        for (JsonNode unit : input.path("units")) {
            found.require(
                    !unit.has("receipt") || unused.remove(Digest.of(Json.canonical(unit.path("receipt")))),
                    "The receipt of " + unit.path("code").asText() + " is in the run, but not on the list");
        }
        unused.forEach(
                digest -> found.differs("The receipt " + digest + " is on the list, but was left out of the run"));
    }

    static void seed(Findings found, JsonNode input) {
        JsonNode commitment = Bundles.pack(input).at("/proof/lotCommitment");
        found.require(
                commitment.equals(Bundles.packAtGate(input).at("/proof/lotCommitment")),
                "The Final pack commits to another secret than it did at gate closure");

        seed(
                found,
                commitment,
                input.at("/proof/lotSecret"),
                input.at("/proof/receiptList/receipts"),
                input.at("/heading/lotSeed"));
    }

    static void seed(Findings found, JsonNode commitment, JsonNode secret, JsonNode receipts, JsonNode seed) {
        if (commitment.isMissingNode()) {
            found.warn(
                    "The Final pack was published before Headroom committed to a secret, so the seed cannot be checked");
            return;
        }

        found.require(
                Lot.commitment(secret.asText()).equals(commitment.asText()),
                "The lot's secret is not the one that the Final pack committed to");
        found.require(
                Lot.seed(secret.asText(), texts(receipts)).equals(seed.asText()),
                "The seed does not come from the secret and the list of receipts");
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static String packsGate(JsonNode input) {
        return Bundles.pack(input)
                .path("timetable")
                .valueStream()
                .filter(date -> date.path("milestone").asText().equals(Milestone.GATE_CLOSURE.name()))
                .findFirst()
                .orElseThrow()
                .path("at")
                .asText();
    }
}

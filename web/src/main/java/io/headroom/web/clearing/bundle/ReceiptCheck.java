package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks, from one receipt and the public results alone, that the receipt was in the approved run. */
public final class ReceiptCheck {
    private ReceiptCheck() {}

    public static boolean isReceipt(JsonNode file) {
        return file.has("receipt") && file.has("capacityMarketUnit");
    }

    /** Checks the receipt. {@code key} is the public key, if the reader has it from elsewhere. */
    public static Verification of(JsonNode receipt, JsonNode results, @Nullable String key) {
        String digest = Digest.of(Json.canonical(receipt));
        JsonNode proof = results.path("proof");
        Map<String, String> facts = new LinkedHashMap<>(Map.of("SHA-256 of the receipt", digest));
        String title = "Receipt " + receipt.path("receipt").asText() + ", for "
                + receipt.path("capacityMarketUnit").asText() + " in "
                + receipt.path("auction").asText();

        if (proof.isMissingNode() && !receipt.has(Signed.FIELD)) {
            return new Verification(
                    title,
                    "receipt",
                    facts,
                    List.of(
                            Verification.Check.of(
                                    "The receipt's place in the run",
                                    found -> found.cannotConfirm(
                                            "These results were approved before Headroom listed the receipts. Ask the monitor to check the run's bundle"))),
                    "");
        }

        facts.put("Public key", proof.path("publicKey").asText());
        if (proof.has("receiptList")) {
            facts.put("SHA-256 of the list", Digest.of(Json.canonical(proof.path("receiptList"))));
        }
        boolean whole = !has(proof.path("fitted"), digest) && !has(proof.path("setAside"), digest);

        List<Verification.Check> checks = new ArrayList<>(List.of(
                Verification.Check.of("The signatures", found -> signatures(found, receipt, results, key)),
                Verification.Check.of(
                        "The receipt's place in the run", found -> place(found, receipt, results, digest)),
                Verification.Check.of(
                        "The seed of the lot",
                        found -> GateCheck.seed(
                                found,
                                proof.path("lotCommitment"),
                                proof.path("lotSecret"),
                                proof.path("receipts"),
                                results.at("/heading/lotSeed")))));
        if (whole
                && has(proof.path("receipts"), digest)
                && !receipt.path("pairs").isEmpty()) {
            checks.add(Verification.Check.of(
                    "The unit's awards, against the receipt", found -> awards(found, receipt, results)));
        }

        return new Verification(
                title,
                "receipt",
                facts,
                checks,
                "The receipt was in run " + results.at("/heading/run").asText() + ", which was approved. "
                        + use(receipt, proof, digest)
                        + (key == null
                                ? " This holds if you saved the results from the public site yourself. If someone gave you them, add --key from the published pack."
                                : ""));
    }

    private static void signatures(Findings found, JsonNode receipt, JsonNode results, @Nullable String trusted) {
        JsonNode proof = results.path("proof");
        String key = proof.path("publicKey").asText();

        found.require(trusted == null || trusted.equals(key), "The results' public key is not the one that you gave");
        found.require(Signed.RESULTS.fits(results, key), "The results' signature does not fit them");
        found.require(
                !proof.has("receiptList") || Signed.RECEIPT_LIST.fits(proof.path("receiptList"), key),
                "The signature of the list of receipts does not fit it");
        if (receipt.has(Signed.FIELD)) {
            found.require(
                    Signed.RECEIPT.fits(receipt, key),
                    "The receipt's signature does not fit it. Either the receipt was changed, or another key signed the results");
        } else {
            found.warn("The receipt has no signature, as on any from before Headroom signed them");
        }
    }

    private static void place(Findings found, JsonNode receipt, JsonNode results, String digest) {
        JsonNode heading = results.path("heading");
        JsonNode proof = results.path("proof");
        if (!receipt.path("auction").equals(heading.path("auction"))
                || (receipt.has("auctionId")
                        && receipt.path("auctionId").asLong()
                                != heading.path("auctionId").asLong())) {
            found.differs("The results are those of another auction: "
                    + heading.path("auction").asText());
            return;
        }

        found.require(
                has(proof.path("receipts"), digest),
                "The receipt was not in the run. That is right only if a later offer or withdrawal replaced it, so check the unit's last receipt");
        found.require(
                !proof.has("receiptList") || proof.at("/receiptList/receipts").equals(proof.path("receipts")),
                "The run's receipts are not those that were listed at gate closure");
        if (has(proof.path("fitted"), digest) || has(proof.path("setAside"), digest)) {
            found.warn("The offer did not enter the run as it was submitted. Your results in Headroom say why");
        }
    }

    private static void awards(Findings found, JsonNode receipt, JsonNode results) {
        for (JsonNode award : results.path("awards")) {
            if (award.path("unit").equals(receipt.path("capacityMarketUnit"))) {
                JsonNode pair = receipt.path("pairs").path(award.path("pair").asInt() - 1);
                int spare = pair.path("mw")
                        .decimalValue()
                        .compareTo(award.path("mw").decimalValue());

                found.require(
                        (pair.path("flexible").asBoolean() ? spare >= 0 : spare == 0)
                                && pair.path("years").asInt()
                                        == award.path("years").asInt()
                                && pair.path("price")
                                                .decimalValue()
                                                .compareTo(award.path("paymentPrice")
                                                        .decimalValue())
                                        <= 0,
                        "The award of " + RepeatCheck.pair(award)
                                + " does not fit the receipt's MW, duration or price");
            }
        }
    }

    private static String use(JsonNode receipt, JsonNode proof, String digest) {
        if (receipt.path("pairs").isEmpty()) {
            return "It stood as a withdrawal.";
        }
        if (has(proof.path("setAside"), digest)) {
            return "Its offer was SET ASIDE as not valid.";
        }
        return has(proof.path("fitted"), digest)
                ? "Its offer was FITTED to limits that changed after gate closure."
                : "Its offer entered whole.";
    }

    private static boolean has(JsonNode digests, String digest) {
        return GateCheck.texts(digests).contains(digest);
    }
}

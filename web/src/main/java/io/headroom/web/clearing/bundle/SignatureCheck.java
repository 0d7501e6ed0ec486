package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that one key, the Final pack's, signed a bundle, its list of receipts and each receipt. */
final class SignatureCheck {
    private SignatureCheck() {}

    /** Returns the part of a bundle that its signature covers. The two digests stand for the input and the result. */
    static ObjectNode signedPart(JsonNode bundle) {
        ObjectNode part = Json.object();
        bundle.forEachEntry(part::set);
        return part.remove(List.of("input", "result"));
    }

    static void run(Findings found, JsonNode bundle, @Nullable String trusted) {
        JsonNode input = bundle.path("input");
        JsonNode inPack = Bundles.pack(input).at("/proof/publicKey");
        if (Bundles.formatOf(input) == 1) {
            found.require(
                    inPack.isMissingNode() && !input.has("proof") && input.findValue(Signed.FIELD) == null,
                    "The bundle claims format 1, but has a key or a signature that only a later format has");
            found.require(trusted == null, "You gave a key, but nothing in this bundle is signed");
            found.warn(
                    "The bundle is unsigned, as all of format 1 are. Whoever holds it could have changed it, or left a unit out, and made its digests again");
            return;
        }

        String key = input.at("/proof/publicKey").asText();
        found.require(trusted == null || trusted.equals(key), "The bundle's public key is not the one that you gave");
        if (inPack.isMissingNode()) {
            found.warn("The Final pack was published before Headroom signed anything, so it does not name the key");
        } else {
            found.require(inPack.asText().equals(key), "The bundle's public key is not the one in the Final pack");
        }

        found.require(Signed.BUNDLE.fits(signedPart(bundle), key), "The bundle's signature does not fit it");
        found.require(
                Signed.RECEIPT_LIST.fits(input.at("/proof/receiptList"), key),
                "The signature of the list of receipts does not fit it");
        receipts(found, input, key);
    }

    private static void receipts(Findings found, JsonNode input, String key) {
        // Only an auction that was taking offers at the upgrade can have unsigned receipts. Its first Final pack had no
        // key.
        JsonNode atGate = Bundles.packAtGate(input);
        boolean allSigned = atGate.has("proof") && atGate.at("/heading/version").asInt() == 1;
        int unsigned = 0;

        for (JsonNode unit : input.path("units")) {
            JsonNode receipt = unit.path("receipt");
            if (receipt.has(Signed.FIELD) || (allSigned && unit.has("receipt"))) {
                found.require(
                        Signed.RECEIPT.fits(receipt, key),
                        "The signature of the receipt of " + unit.path("code").asText() + " does not fit it");
            } else if (unit.has("receipt")) {
                unsigned++;
            }
        }
        if (unsigned > 0) {
            found.warn("No signature is on " + Formats.of(unsigned, "receipt")
                    + ", as on any from before Headroom signed them");
        }
    }
}

package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import org.jspecify.annotations.Nullable;

/** Checks that the published results are those of a bundle's run. */
final class ResultsCheck {
    private static final String AUCTION = "The auction";

    private ResultsCheck() {}

    /** Checks the copy in the bundle and the reader's own copy, whichever there are. */
    static void run(Findings found, JsonNode bundle, @Nullable JsonNode given) {
        if (bundle.has("published")) {
            compare(found, bundle, bundle.path("published"), "in the bundle's copy of the results");
        }
        if (given != null) {
            compare(found, bundle, given, "in the results that you gave");
        } else if (!bundle.has("published")) {
            found.warn("They were not compared, since the bundle has no copy. If this run was approved, add --results");
        }
    }

    private static void compare(Findings found, JsonNode bundle, JsonNode results, String where) {
        JsonNode input = bundle.path("input");
        if (Bundles.formatOf(input) > 1) {
            found.require(
                    Signed.RESULTS.fits(results, input.at("/proof/publicKey").asText()),
                    "The signature " + where + " does not fit the bundle's key");
            found.require(
                    Json.canonical(results.at("/proof/receiptList"))
                            .equals(Json.canonical(input.at("/proof/receiptList"))),
                    "The list of receipts " + where + " is not the run's");
        }

        ofRun(input, bundle.path("result"))
                .against(published(results), "in the run", where)
                .forEach(found::differs);
    }

    private static NamedValues ofRun(JsonNode input, JsonNode result) {
        NamedValues values = new NamedValues()
                .put(AUCTION, input.path("heading"), "auctionId", "auction", "run", "lotSeed")
                .put(
                        AUCTION,
                        Json.object()
                                .put(
                                        "finalPackSha256",
                                        Digest.of(input.at("/finalPack/json").asText()))
                                .put("inputSha256", Digest.of(Json.canonical(input)))
                                .put("resultSha256", Digest.of(Json.canonical(result))),
                        "finalPackSha256",
                        "inputSha256",
                        "resultSha256");
        return figures(values, result, result);
    }

    private static NamedValues published(JsonNode results) {
        NamedValues values = new NamedValues()
                .put(
                        AUCTION,
                        results.path("heading"),
                        "auctionId",
                        "auction",
                        "run",
                        "lotSeed",
                        "finalPackSha256",
                        "inputSha256",
                        "resultSha256");
        return figures(values, results.path("totals"), results);
    }

    private static NamedValues figures(NamedValues values, JsonNode totals, JsonNode lists) {
        values.put(AUCTION, totals, "clearingPrice", "clearedMw", "shortfallMw", "totalCost");
        lists.path("areas")
                .forEach(
                        area -> values.put("The area " + area.path("name").asText(), area, "clearedMw", "shortfallMw"));
        lists.path("awards")
                .forEach(award -> values.put("The award of " + RepeatCheck.pair(award), award, "mw", "paymentPrice"));
        return values;
    }
}

package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a run's bundle, with no server. The file is not trusted: any part may be missing or changed. */
public final class BundleCheck {
    private BundleCheck() {}

    /**
     * Checks a bundle. Throws a {@link Refusal} if the file is not a bundle that this release of Headroom can read.
     *
     * @param results the published results, if the reader has a copy of their own
     * @param key the public key, if the reader has it from elsewhere
     */
    public static Verification of(
            JsonNode bundle, @Nullable JsonNode results, @Nullable String key, Supervisor supervisor) {
        refuseIfUnreadable(bundle);
        JsonNode input = bundle.path("input");
        JsonNode result = bundle.path("result");
        boolean signed = Bundles.formatOf(input) > 1;

        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("SHA-256 of the input", Digest.of(Json.canonical(input)));
        facts.put("SHA-256 of the result", Digest.of(Json.canonical(result)));
        if (signed) {
            facts.put("Public key", input.at("/proof/publicKey").asText());
        }

        List<Verification.Check> checks = new ArrayList<>(List.of(
                Verification.Check.of("The digests", found -> digests(found, bundle)),
                Verification.Check.of("The signatures", found -> SignatureCheck.run(found, bundle, key)),
                Verification.Check.of("The time of each receipt", found -> GateCheck.times(found, input))));
        if (signed) {
            checks.add(Verification.Check.of(
                    "The receipts, against the list from gate closure", found -> GateCheck.list(found, input)));
            checks.add(Verification.Check.of("The seed of the lot", found -> GateCheck.seed(found, input)));
        }
        checks.add(
                Verification.Check.of("Each offer, against its unit's limits", found -> OfferCheck.run(found, input)));
        checks.add(Verification.Check.of(
                "The engine's input, against the Final pack and the receipts",
                found -> SourceCheck.differences(input).forEach(found::differs)));
        checks.add(Verification.Check.of(
                "The result, against a repeat of the run", found -> RepeatCheck.run(found, input, result, supervisor)));
        checks.add(Verification.Check.of("The published results", found -> ResultsCheck.run(found, bundle, results)));

        JsonNode heading = input.path("heading");
        return new Verification(
                heading.path("auction").asText() + ", run "
                        + heading.path("run").asText()
                        + (heading.path("demonstration").asBoolean()
                                ? " (a demonstration, with fictional figures)"
                                : ""),
                "bundle",
                facts,
                checks,
                conclusion(signed, results != null, key != null));
    }

    private static String conclusion(boolean signed, boolean hasResults, boolean hasKey) {
        if (hasResults) {
            return "The bundle agrees, and it is the run behind the results that you gave.";
        }
        if (!signed) {
            return "The bundle agrees with itself, but it is unsigned. To know that it is the run on record, add --results with the published results.";
        }
        return hasKey
                ? "The bundle agrees, and was signed with the key that you gave."
                : "The bundle agrees. To know who signed it, compare its key with the published pack's, or add --key or --results.";
    }

    private static void refuseIfUnreadable(JsonNode bundle) {
        if (!bundle.path("format").isNumber()
                || !bundle.path("input").isObject()
                || !bundle.path("result").isObject()) {
            throw new Refusal("", "This is not an auction bundle: it needs the fields format, input and result");
        }

        String format = Json.canonical(bundle.path("format"));
        if (IntStream.rangeClosed(1, RunInput.FORMAT).noneMatch(known -> format.equals("" + known))) {
            throw new Refusal(
                    "format",
                    "This Headroom reads bundles of formats 1 to " + RunInput.FORMAT + ", not " + bundle.path("format")
                            + ". A later release may be needed");
        }
    }

    private static void digests(Findings found, JsonNode bundle) {
        JsonNode input = bundle.path("input");
        found.require(
                bundle.path("format").asInt() == Bundles.formatOf(input),
                "The bundle states format " + bundle.path("format") + ", but its input has format "
                        + Bundles.formatOf(input));

        match(found, "The input", Json.canonical(input), bundle.path("inputSha256"));
        match(found, "The result", Json.canonical(bundle.path("result")), bundle.path("resultSha256"));
        match(found, "The Final pack", input.at("/finalPack/json").asText(), input.at("/finalPack/sha256"));
        if (input.path("proof").has("packAtGate")) {
            match(
                    found,
                    "The Final pack at gate closure",
                    input.at("/proof/packAtGate/json").asText(),
                    input.at("/proof/packAtGate/sha256"));
        }
        for (JsonNode unit : input.path("units")) {
            if (unit.has("receipt") || unit.has("receiptSha256")) {
                match(
                        found,
                        "The receipt of " + unit.path("code").asText(),
                        Json.canonical(unit.path("receipt")),
                        unit.path("receiptSha256"));
            }
        }
    }

    private static void match(Findings found, String what, String text, JsonNode digest) {
        found.require(
                Digest.of(text).equals(digest.asText()), what + " does not have the SHA-256 that is recorded for it");
    }
}

package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.platform.calculation.AuctionOutput;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The result of checking a run's bundle in three ways: its digests, its input against the Final pack and the receipts,
 * and its result against a repeat of the run. The file is not trusted: any part may be missing or changed.
 */
public record Verification(String title, String inputSha256, String resultSha256, List<Check> checks) {

    private static final String REPEAT = "The result, against a repeat of the run";

    /** The verdict of a check. The constants are ordered from best to worst. */
    public enum Finding {
        AGREES,
        NOT_CONFIRMED,
        DIFFERS
    }

    public record Check(String name, Finding finding, List<String> details) {
        static Check of(String name, List<String> differences) {
            return new Check(name, differences.isEmpty() ? Finding.AGREES : Finding.DIFFERS, differences);
        }
    }

    /** Checks a bundle. Throws a {@link Refusal} if the file is not a bundle that this release of Headroom can read. */
    public static Verification of(JsonNode bundle, Supervisor supervisor) {
        JsonNode input = bundle.path("input");
        JsonNode result = bundle.path("result");
        if (!bundle.path("format").isNumber() || !input.isObject() || !result.isObject()) {
            throw new Refusal("", "This is not an auction bundle: it needs the fields format, input and result");
        }
        String format = Json.canonical(bundle.path("format"));
        if (IntStream.rangeClosed(1, RunInput.FORMAT).noneMatch(known -> format.equals("" + known))) {
            throw new Refusal(
                    "format",
                    "This Headroom reads bundles of formats 1 to " + RunInput.FORMAT + ", not " + bundle.path("format")
                            + ". A later release may be needed");
        }
        JsonNode heading = input.path("heading");
        return new Verification(
                heading.path("auction").asText() + ", run "
                        + heading.path("run").asText()
                        + (heading.path("demonstration").asBoolean()
                                ? " (a demonstration, with fictional figures)"
                                : ""),
                Digest.of(Json.canonical(input)),
                Digest.of(Json.canonical(result)),
                List.of(
                        Check.of("The digests", digests(bundle)),
                        Check.of(
                                "The engine's input, against the Final pack and the receipts",
                                SourceCheck.differences(input)),
                        repeat(input, result, supervisor)));
    }

    /** Returns the format that a run's input states. The input's digest covers it, unlike the bundle's own field. */
    static int formatOf(JsonNode input) {
        return input.path("format").asInt(1);
    }

    public Finding finding() {
        return Collections.max(checks.stream().map(Check::finding).toList());
    }

    private static List<String> digests(JsonNode bundle) {
        List<String> found = new ArrayList<>();
        JsonNode input = bundle.path("input");
        if (bundle.path("format").asInt() != formatOf(input)) {
            found.add("The bundle states format " + bundle.path("format") + ", but its input has format "
                    + formatOf(input));
        }
        match(found, "The input", Json.canonical(input), bundle.path("inputSha256"));
        match(found, "The result", Json.canonical(bundle.path("result")), bundle.path("resultSha256"));
        match(found, "The Final pack", input.at("/finalPack/json").asText(), input.at("/finalPack/sha256"));
        for (JsonNode unit : input.path("units")) {
            if (unit.has("receipt") || unit.has("receiptSha256")) {
                match(
                        found,
                        "The receipt of " + unit.path("code").asText(),
                        Json.canonical(unit.path("receipt")),
                        unit.path("receiptSha256"));
            }
        }
        return found;
    }

    private static void match(List<String> found, String what, String text, JsonNode digest) {
        if (!Digest.of(text).equals(digest.asText())) {
            found.add(what + " does not have the SHA-256 that is recorded for it");
        }
    }

    private static Check repeat(JsonNode input, JsonNode recorded, Supervisor supervisor) {
        if (recorded.path("status").asText().equals(ClearingResult.Status.TIME_LIMIT.name())) {
            return new Check(
                    REPEAT,
                    Finding.NOT_CONFIRMED,
                    List.of("The recorded run stopped without a proof, and where it stopped cannot be repeated"));
        }
        try {
            AuctionInput auction = RunInput.engineInput(formatOf(input), input.path("auction"));
            ClearingResult again = Clearing.run(auction, supervisor);
            if (again.status() != ClearingResult.Status.OPTIMAL) {
                return new Check(
                        REPEAT,
                        Finding.NOT_CONFIRMED,
                        List.of("The repeat reached its time limit without a proof. Give it longer with --time-limit"));
            }
            return Check.of(
                    REPEAT,
                    figures(recorded)
                            .against(
                                    figures(new AuctionOutput(auction.version(), again).json()),
                                    "in the bundle",
                                    "in the repeat"));
        } catch (Refusal refusal) {
            return Check.of(
                    REPEAT,
                    refusal.faults().stream()
                            .map(fault -> "The engine refuses input."
                                    + fault.under("auction").path() + ": " + fault.withClause())
                            .toList());
        }
    }

    /**
     * Picks the figures to compare from a result. Explanatory text is checked only by the digest, because a later
     * release may say the same thing in other words.
     */
    private static NamedValues figures(JsonNode result) {
        NamedValues values = new NamedValues()
                .put(
                        "The auction",
                        result,
                        "status",
                        "clearingPrice",
                        "clearedMw",
                        "shortfallMw",
                        "welfare",
                        "totalCost",
                        "breaches");
        result.path("awards").forEach(award -> values.put("The award of " + pair(award), award, "mw", "paymentPrice"));
        result.path("areas")
                .forEach(area -> values.put(
                        "The area " + area.path("name").asText(), area, "clearedMw", "shortfallMw", "binding"));
        result.path("pairs")
                .forEach(pair -> values.put("The outcome of " + pair(pair), pair, "clearedMw", "reason", "area"));
        return values;
    }

    private static String pair(JsonNode row) {
        return row.path("unit").asText() + ", pair " + row.path("pair").asInt();
    }
}

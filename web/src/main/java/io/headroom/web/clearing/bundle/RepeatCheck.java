package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.platform.calculation.AuctionOutput;

/** Clears a bundle's input again, and compares the outcome with the bundle's result. */
final class RepeatCheck {
    private RepeatCheck() {}

    static void run(Findings found, JsonNode input, JsonNode recorded, Supervisor supervisor) {
        if (recorded.path("status").asText().equals(ClearingResult.Status.TIME_LIMIT.name())) {
            found.cannotConfirm("The recorded run stopped without a proof, and where it stopped cannot be repeated");
            return;
        }

        try {
            AuctionInput auction = RunInput.engineInput(Bundles.formatOf(input), input.path("auction"));
            ClearingResult again = Clearing.run(auction, supervisor);
            if (again.status() == ClearingResult.Status.OPTIMAL) {
                figures(recorded)
                        .against(
                                figures(new AuctionOutput(auction.version(), again).json()),
                                "in the bundle",
                                "in the repeat")
                        .forEach(found::differs);
            } else {
                found.cannotConfirm(
                        "The repeat reached its time limit without a proof. Give it longer with --time-limit");
            }
        } catch (Refusal refusal) {
            refusal.faults()
                    .forEach(fault -> found.differs(
                            "The engine refuses input." + fault.under("auction").path() + ": " + fault.withClause()));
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

    static String pair(JsonNode row) {
        return row.path("unit").asText() + ", pair " + row.path("pair").asInt();
    }
}

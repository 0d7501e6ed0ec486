package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.platform.text.Json;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks that the clearing engine's input in a bundle matches its sources, which are the Final pack and the offer
 * receipts (F.8.2.1).
 */
final class SourceCheck {
    private static final String TERMS = "The auction";

    private SourceCheck() {}

    static List<String> differences(JsonNode input) {
        try {
            return Stream.concat(
                            strayReceipts(input),
                            given(input.path("auction"))
                                    .against(sourced(input), "in the engine's input", "in its source")
                                    .stream())
                    .toList();
        } catch (Refusal unreadable) {
            return List.of("The Final pack cannot be read. " + unreadable.getMessage());
        }
    }

    private static Stream<String> strayReceipts(JsonNode input) {
        return input.path("units")
                .valueStream()
                .filter(unit -> unit.has("receipt")
                        && !(List.of(unit.path("code"), unit.path("currency"), input.at("/heading/auction"))
                                        .equals(List.of(
                                                unit.at("/receipt/capacityMarketUnit"),
                                                unit.at("/receipt/currency"),
                                                unit.at("/receipt/auction")))
                                && (!unit.path("receipt").has("auctionId")
                                        || unit.at("/receipt/auctionId").asLong()
                                                == input.at("/heading/auctionId")
                                                        .asLong())))
                .map(unit ->
                        "The receipt of " + unit.path("code").asText() + " is for another unit, auction or currency");
    }

    private static NamedValues given(JsonNode auction) {
        NamedValues values = new NamedValues()
                .put(TERMS, auction, "codeVersion", "lotSeed", "demandCurve", "offerPriceClearanceRatio", "gbpPerEur");
        auction.path("constraints")
                .forEach(area -> values.put(area(area), area, "within", "netRequiredMw", "netMaximumMw"));
        for (JsonNode offer : auction.path("offers")) {
            String name = "The offer of " + offer.path("unit").asText();
            pairs(values.put(name, offer, "area", "currency", "clean", "exempt"), name, offer.path("pairs"));
        }
        return values;
    }

    private static NamedValues sourced(JsonNode input) {
        JsonNode pack = Bundles.pack(input);
        NamedValues values = new NamedValues()
                .put(TERMS, pack.path("heading"), "codeVersion")
                .put(TERMS, input.path("heading"), "lotSeed")
                .put(TERMS, pack, "demandCurve")
                .put(TERMS, pack.path("terms"), "offerPriceClearanceRatio", "gbpPerEur");
        pack.path("constraints").forEach(area -> values.put(area(area), area, "netRequiredMw", "netMaximumMw"));
        // A Level 2 area is listed after its Level 1 area, so each node ends up mapped to its innermost area.
        ObjectNode areaOfNode = Json.object();
        for (JsonNode area : pack.path("areas")) {
            values.put(area(area), area, "within");
            area.path("nodes")
                    .forEach(node ->
                            areaOfNode.putObject(node.path("code").asText()).set("area", area.path("name")));
        }
        for (JsonNode unit : input.path("units")) {
            String source = unit.path("source").asText();
            if (!source.equals(OfferSource.NONE.name())) {
                String name = "The offer of " + unit.path("code").asText();
                values.put(name, unit, "currency", "clean", "exempt")
                        .put(name, areaOfNode.path(unit.path("node").asText()), "area");
                pairs(
                        values,
                        name,
                        source.equals(OfferSource.OFFER.name())
                                ? unit.at(unit.has("fitted") ? "/fitted" : "/receipt/pairs")
                                : List.of(defaultPair(unit)));
            }
        }
        return values;
    }

    /** [A10] The default offer: the unit's Firm Offer Requirement, priced at its cap for Existing Capacity. */
    private static JsonNode defaultPair(JsonNode unit) {
        return Json.object()
                .put("price", unit.path("existingCap").decimalValue())
                .put("mw", unit.path("firmOfferRequirementMw").decimalValue())
                .put("flexible", true)
                .put("years", 1);
    }

    private static void pairs(NamedValues values, String offer, Iterable<JsonNode> pairs) {
        int number = 0;
        for (JsonNode pair : pairs) {
            values.put(offer + ", pair " + ++number, pair, "price", "mw", "flexible", "years");
        }
    }

    private static String area(JsonNode area) {
        return "The area " + area.path("name").asText();
    }
}

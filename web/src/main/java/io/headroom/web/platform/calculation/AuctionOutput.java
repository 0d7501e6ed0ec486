package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.Gap;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.PairResult;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Working;
import io.headroom.web.platform.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The result of clearing an auction, as JSON and as the tables that {@code calc auction} prints. */
public record AuctionOutput(CodeVersion version, ClearingResult result) implements Calculation {
    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("codeVersion", version.name())
                .put("status", result.status().name());
        Gap gap = result.gap();
        if (gap != null) {
            json.putObject("gap").put("shortfallMw", gap.shortfall().decimal()).put("welfare", gap.welfare());
        }
        json.put("clearingPrice", result.clearingPrice().value())
                .put("clearedMw", result.cleared().value().decimal())
                .put("shortfallMw", result.shortfall().value().decimal())
                .put("welfare", result.welfare().value())
                .put("totalCost", result.cost().value());
        ArrayNode awards = json.putArray("awards");
        result.pairs().stream()
                .filter(pair -> !pair.cleared().isZero())
                .forEach(pair -> awards.addObject()
                        .put("unit", pair.offer().unit())
                        .put("pair", pair.number())
                        .put("mw", pair.cleared().decimal())
                        .put("paymentPrice", pair.paymentPrice()));
        ArrayNode areas = json.putArray("areas");
        result.areas()
                .forEach(area -> areas.addObject()
                        .put("name", area.constraint().name())
                        .put("clearedMw", area.cleared().decimal())
                        .put("shortfallMw", area.shortfall().decimal())
                        .put("binding", area.binding().name()));
        ArrayNode pairs = json.putArray("pairs");
        for (PairResult pair : result.pairs()) {
            ObjectNode row = pairs.addObject()
                    .put("unit", pair.offer().unit())
                    .put("pair", pair.number())
                    .put("clearedMw", pair.cleared().decimal())
                    .put("reason", pair.reason().name())
                    .put("explanation", pair.explanation());
            Json.putIfPresent(row, "area", pair.area());
        }
        json.set("breaches", Json.errors(result.breaches()).path("errors"));
        WorkingJson.put(json, StoredResult.workingOf(result), warnings());
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        Stream<List<String>> figures = result.working().stream().map(step -> List.of(step.name(), step.result()));
        return Stream.of(
                        Calculation.table(
                                List.of("Outcome", result.gap() == null ? "Proven optimal" : "NOT PROVEN"), figures),
                        Calculation.table(
                                List.of(
                                        "Area",
                                        "Net required MW",
                                        "Net maximum MW",
                                        "Cleared MW",
                                        "Shortfall MW",
                                        "Binding limit"),
                                result.areas().stream().map(AuctionOutput::row)),
                        Calculation.table(
                                List.of("Unit", "Pair", "Price", "Offered MW", "Cleared MW", "Paid", "Reason"),
                                result.pairs().stream().map(AuctionOutput::row)))
                .filter(table -> table.size() > 1)
                .toList();
    }

    @Override
    public List<Warning> warnings() {
        Stream<Warning> unproven = Stream.ofNullable(result.gap())
                .map(gap -> new Warning(
                        "Outcome",
                        "The run "
                                + (result.status() == ClearingResult.Status.CANCELLED
                                        ? "was cancelled"
                                        : "reached its time limit")
                                + ", and has no proof. The optimum could have up to " + gap.shortfall()
                                + " MW less shortfall or €" + Decimals.show(gap.welfare(), 2)
                                + " more welfare, or win the tie-break."));
        return Stream.of(
                        unproven,
                        result.breaches().stream().map(breach -> new Warning("Check", breach.withClause())),
                        result.warnings().stream())
                .flatMap(warnings -> warnings)
                .toList();
    }

    /**
     * Returns the auction's figures and the MW cleared for each pair. Between versions of the Code, only the maximum
     * quantities of CMC_08_22 can change a pair's award.
     */
    @Override
    public Map<String, List<Step>> figures() {
        Map<String, List<Step>> figures = new LinkedHashMap<>(working());
        result.pairs()
                .forEach(pair -> figures.put(
                        pair.offer().unit() + ", pair " + pair.number(),
                        List.of(Working.of("Cleared")
                                .under("F.8.4.4")
                                .because("%s", pair.explanation())
                                .gives(pair.cleared())
                                .step())));
        return figures;
    }

    @Override
    public Map<String, List<Step>> working() {
        return Map.of("the auction", result.working());
    }

    private static List<String> row(AreaResult area) {
        NetConstraint limits = area.constraint();
        return List.of(
                limits.name(),
                limits.netRequired().toString(),
                Objects.toString(limits.netMaximum(), "none"),
                area.cleared().toString(),
                area.shortfall().toString(),
                area.binding().name().toLowerCase(Locale.ROOT));
    }

    private static List<String> row(PairResult pair) {
        Currency currency = pair.offer().currency();
        return List.of(
                pair.offer().unit(),
                "" + pair.number(),
                currency.show(pair.pair().price()),
                pair.pair().mw().toString(),
                pair.cleared().toString(),
                pair.paymentPrice() == null ? "" : currency.show(pair.paymentPrice()),
                pair.explanation());
    }
}

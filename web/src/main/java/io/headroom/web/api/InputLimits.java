package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.error.Problem;
import jakarta.ws.rs.WebApplicationException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Limits the size of every list and text in an input to the calculation API. Anyone can request a calculation, and only
 * an auction's search can be stopped once it has started.
 */
final class InputLimits {
    private static final int ANY_LIST = 50;
    private static final int MOST_CHARACTERS = 100;
    private static final int MOST_VALUES = 120_000;
    private static final Map<String, Integer> EACH = Map.of("bands", 200, "nodes", 1_000, "demandCurve", 100);
    private static final Map<String, Integer> IN_ALL = Map.of("curves", 200, "bands", 5_000, "nodes", 5_000);
    private static final Set<String> ITEMS = Set.of("units", "generators", "offers", "entries");

    private final int mostItems;
    private final Map<String, Integer> counts = new HashMap<>();
    private int values;

    private InputLimits(int mostItems) {
        this.mostItems = mostItems;
    }

    static void check(CalculationKind kind, JsonNode input) {
        new InputLimits(
                        switch (kind) {
                            case QUALIFICATION -> 2_000;
                            case CONSTRAINTS, AUCTION -> 2_500;
                            case DELIVERY -> 30;
                        })
                .visit("", input);
    }

    private void visit(String name, JsonNode value) {
        atMost(++values, MOST_VALUES, "values in all");
        atMost(
                Math.max(name.length(), value.isTextual() ? value.asText().length() : 0),
                MOST_CHARACTERS,
                "characters in a text");
        if (value.isObject()) {
            atMost(value.size(), ANY_LIST, "fields in an object");
            value.forEachEntry(this::visit);
        } else if (value.isArray()) {
            if (ITEMS.contains(name)) {
                atMost(
                        counts.merge("items", value.size(), Integer::sum),
                        mostItems,
                        "units, generators, offers and entries in all");
            } else {
                atMost(value.size(), EACH.getOrDefault(name, ANY_LIST), "items in a list of " + name);
                atMost(
                        counts.merge(name, value.size(), Integer::sum),
                        IN_ALL.getOrDefault(name, MOST_VALUES),
                        name + " in all");
            }
            value.forEach(item -> visit(name, item));
        }
    }

    private static void atMost(int count, int most, String what) {
        if (count > most) {
            throw new WebApplicationException(
                    Problem.of(413, "This route takes at most " + most + " " + what + ". The calc command takes more")
                            .build());
        }
    }
}

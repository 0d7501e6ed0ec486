package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.text.Json;

/** Reads the parts of a bundle that several checks need. */
final class Bundles {
    private Bundles() {}

    /** Returns the format that a run's input states. The input's digest covers it, unlike the bundle's own field. */
    static int formatOf(JsonNode input) {
        return input.path("format").asInt(1);
    }

    /** Returns the Final pack that a run used. */
    static JsonNode pack(JsonNode input) {
        return Json.parse(input.at("/finalPack/json").asText());
    }

    /** Returns the Final pack that was in force when the gate closed. */
    static JsonNode packAtGate(JsonNode input) {
        return input.path("proof").has("packAtGate")
                ? Json.parse(input.at("/proof/packAtGate/json").asText())
                : pack(input);
    }
}

package io.headroom.web.clearing.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects JSON fields under readable names, so that two documents can be compared and each difference reported in a
 * sentence.
 */
final class NamedValues {
    private final Map<String, String> byName = new LinkedHashMap<>();

    /**
     * Adds the given fields. A name that is added twice keeps both values, so that a repeated row shows as a
     * difference.
     */
    NamedValues put(String subject, JsonNode json, String... fields) {
        for (String field : fields) {
            if (json.hasNonNull(field)) {
                byName.merge(
                        subject + ": " + field,
                        Json.canonical(json.path(field)),
                        (first, second) -> first + " and " + second);
            }
        }
        return this;
    }

    List<String> against(NamedValues other, String here, String there) {
        return Listing.of("", other.byName).since(Listing.of("", byName)).stream()
                .map(row -> row.label() + " is " + row.before() + " " + here + ", but " + row.after() + " " + there)
                .toList();
    }
}

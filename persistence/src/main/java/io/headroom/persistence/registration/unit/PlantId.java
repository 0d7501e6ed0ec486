package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Search;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Identifies one plant: a unit or, if {@code componentId} is set, one of its generators or Demand Sites. */
public record PlantId(long unitId, @Nullable Long componentId) {
    private static final Pattern OTHER_CHARACTERS = Pattern.compile("[^a-z0-9]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

    /** Returns a short key, such as "u12" or "c34". It is the prefix of the plant's form fields, and drafts store it. */
    public String key() {
        return componentId == null ? "u" + unitId : "c" + componentId;
    }

    /** Whether a connection point or meter point can identify plant. Words such as "n/a" cannot. */
    public static boolean identifies(String reference) {
        return !plain(reference).matches("|0|na|none|nil|tbc|tbd|unknown");
    }

    /** Reduces a meter point or a name to its letters and digits, so that two spellings of it are equal. */
    public static String plain(@Nullable String text) {
        return text == null
                ? ""
                : LEADING_ZEROS
                        .matcher(OTHER_CHARACTERS.matcher(Search.folded(text)).replaceAll(""))
                        .replaceFirst("");
    }
}

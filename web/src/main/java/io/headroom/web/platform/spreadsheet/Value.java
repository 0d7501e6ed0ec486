package io.headroom.web.platform.spreadsheet;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a file.
 *
 * @param exact whether it was a number in a workbook, so that its point is surely a decimal point
 * @param flaw why it has no value that can be used, as the end of a sentence
 */
public record Value(String text, boolean exact, @Nullable String flaw) {
    public static final Value EMPTY = new Value("", false, null);

    private static final Pattern SPACE = Pattern.compile("[\\h\\v\\p{Cc}]+");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("^'(?=[=+@\\d-])|^=\"(.*)\"$");

    /** Without what a spreadsheet adds to keep a cell as text: an apostrophe before it, or ="…" around it. */
    public static Value of(String written) {
        String text = SPACE.matcher(UNSEEN.matcher(Normalizer.normalize(written, Normalizer.Form.NFC))
                        .replaceAll(""))
                .replaceAll(" ")
                .strip();
        return text.isEmpty() ? EMPTY : new Value(KEPT_AS_TEXT.matcher(text).replaceFirst("$1"), false, null);
    }

    public boolean isEmpty() {
        return text.isEmpty() && flaw == null;
    }
}

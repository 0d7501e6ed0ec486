package io.headroom.web.platform.spreadsheet;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The content of one cell in a workbook or a CSV file.
 *
 * @param exact whether a workbook stored the cell as a number, so that any point in it is certainly a decimal point
 * @param flaw why the cell cannot be used, worded as the end of a sentence, or null if it can be used
 * @param date the day, if a workbook stored the cell as one. Only a column of dates can use such a cell
 */
public record Value(
        String text,
        boolean exact,
        @Nullable String flaw,
        @Nullable LocalDate date) {
    public Value(String text, boolean exact, @Nullable String flaw) {
        this(text, exact, flaw, null);
    }

    public static final Value EMPTY = new Value("", false, null);
    public static final Value MERGED =
            new Value("", false, "is merged with the cell above. Unmerge them, and give each row its own value");

    private static final String STRUCK = "is struck through. Delete what no longer applies, or remove the line";

    private static final Pattern SPACE = Pattern.compile("[\\h\\v\\p{Cc}]+");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("^'(?=[=+@\\d-])|^=\"(.*)\"$");

    /**
     * Cleans up a cell's text. It tidies spaces, drops invisible characters, and removes what a spreadsheet adds to
     * keep a cell as text: a leading apostrophe, or ="…" around the text.
     */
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

    public boolean isStruck() {
        return STRUCK.equals(flaw);
    }

    Value struck() {
        return isEmpty() ? this : new Value(text, exact, STRUCK);
    }
}

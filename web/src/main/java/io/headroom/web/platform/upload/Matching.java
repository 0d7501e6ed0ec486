package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * The user's answers about how to read a file that does not use Headroom's names: its sheet, its decimal mark, and what
 * its headings and values mean. The answers are kept in the fields of a form.
 */
public record Matching(Form form) {
    public static final String SHEET = "sheet";
    public static final String DECIMAL = "decimal";
    /** Ticked once the user has chosen the steps that a plan holds back. */
    public static final String MORE = "more";

    /** Chosen instead of a heading, to leave a column unread. */
    public static final String NOT_READ = "-";

    public static final List<Option> DECIMALS =
            List.of(new Option("point", "A point: 1,500.25"), new Option("comma", "A comma: 1.500,25"));

    /** Returns the name of the form field that holds the column's heading in the file. */
    public static String headingField(Column column) {
        return "column." + column.key();
    }

    /** Returns the name of the form field that holds one value for every row, for a column that the file lacks. */
    public static String constantField(Column column) {
        return "same." + column.key();
    }

    /** Returns the name of the form field that holds the option that a text in the file stands for. */
    public static String choiceField(Column column, String text) {
        return "means." + column.key() + "." + Digest.of(text).substring(0, 12);
    }

    /** Returns the name of the form field that says which column a heading in the file stands for. */
    public static String meaningField(String heading) {
        return choiceField(ColumnMatch.HEADING, Column.plain(heading));
    }

    String heading(Column column) {
        return form.value(headingField(column));
    }

    Optional<Numbers> decimal() {
        return form.is(DECIMAL, "point")
                ? Optional.of(Numbers.DECIMAL_POINT)
                : form.is(DECIMAL, "comma") ? Optional.of(Numbers.DECIMAL_COMMA) : Optional.empty();
    }
}

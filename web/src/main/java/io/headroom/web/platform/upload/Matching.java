package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Numbers;
import java.util.List;
import java.util.Optional;

/** What a person has said about a file whose names are not Headroom's. It is kept in the fields of a form. */
public record Matching(Form form) {
    public static final String SHEET = "sheet";
    public static final String DECIMAL = "decimal";
    /** In place of a heading: leave the column unread. */
    public static final String NOT_READ = "-";

    public static final List<Option> DECIMALS =
            List.of(new Option("point", "A point: 1,500.25"), new Option("comma", "A comma: 1.500,25"));

    /** Holds the heading that the column has in the file. */
    public static String headingField(Column column) {
        return "column." + column.key();
    }

    /** Holds a value for every row, where the file has no such column. */
    public static String constantField(Column column) {
        return "same." + column.key();
    }

    /** Holds the option that a text in the file stands for. */
    public static String choiceField(Column column, String text) {
        return "means." + column.key() + "." + Digest.of(text).substring(0, 12);
    }

    Optional<Numbers> decimal() {
        return form.is(DECIMAL, "point")
                ? Optional.of(Numbers.DECIMAL_POINT)
                : form.is(DECIMAL, "comma") ? Optional.of(Numbers.DECIMAL_COMMA) : Optional.empty();
    }
}

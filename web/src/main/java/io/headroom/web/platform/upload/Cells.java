package io.headroom.web.platform.upload;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.spreadsheet.Value;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of one record by column, for a row of a template workbook or of a preview. */
public final class Cells {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public Cells with(Column column, @Nullable Object value) {
        return with(column.heading(), value);
    }

    /** Adds a value that only a preview shows. The preview totals a column of {@link Megawatts}. */
    public Cells with(String heading, @Nullable Object value) {
        if (value != null) {
            values.put(heading, value);
        }
        return this;
    }

    public boolean sameAs(Cells other) {
        return texts().equals(other.texts());
    }

    /** Returns the filled cells as a person reads them, by heading. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((heading, value) ->
                texts.put(heading, value instanceof BigDecimal number ? Decimals.show(number) : text(value)));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    Optional<Megawatts> megawatts(String heading) {
        return values.get(heading) instanceof Megawatts mw ? Optional.of(mw) : Optional.empty();
    }

    /** Returns a column's cell as a file made from the template would hold it. */
    Value value(Column column) {
        Object value = in(column);
        if (value instanceof BigDecimal number) {
            return new Value(number.stripTrailingZeros().toPlainString(), true, null);
        }
        return value == null ? Value.EMPTY : Value.of(text(value));
    }

    @Nullable
    Object in(Column column) {
        return values.get(column.heading());
    }

    static String text(Object value) {
        return value instanceof Boolean flag ? (flag ? "Yes" : "No") : value.toString();
    }
}

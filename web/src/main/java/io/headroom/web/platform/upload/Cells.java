package io.headroom.web.platform.upload;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one pre-filled row in an upload's template workbook, by column. */
public final class Cells {
    private final Map<String, Object> values = new HashMap<>();

    public Cells with(Column column, @Nullable Object value) {
        if (value != null) {
            values.put(column.heading(), value);
        }
        return this;
    }

    @Nullable
    Object in(Column column) {
        return values.get(column.heading());
    }
}

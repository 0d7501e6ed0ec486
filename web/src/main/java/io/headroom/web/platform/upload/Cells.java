package io.headroom.web.platform.upload;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of a template, as it is put together. */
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

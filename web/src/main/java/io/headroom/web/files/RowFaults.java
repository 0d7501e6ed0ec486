package io.headroom.web.files;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table, and collects what is wrong with them for the field {@code file}. */
public final class RowFaults {
    private static final int MOST_SHOWN = 30;

    private final Numbers numbers;
    private final List<Fault> faults = new ArrayList<>();

    public RowFaults(Numbers numbers) {
        this.numbers = numbers;
    }

    public void add(String message) {
        faults.add(new Fault("file", message));
    }

    public void add(long row, String message) {
        add("Row " + row + ": " + message);
    }

    /** Checks that the row fits under the header, and that these cells are filled. */
    public void require(Table.Row row, String... columns) {
        if (row.overflows()) {
            add(row.number(), "it has more cells than the header. A value with a comma in it needs quotation marks");
        }
        Stream.of(columns)
                .filter(column -> row.cell(column).isEmpty())
                .forEach(column -> add(row.number(), column + " is empty"));
    }

    public String text(Table.Row row, String column, int mostCharacters) {
        if (row.cell(column).length() > mostCharacters) {
            add(row.number(), column + " can have at most " + mostCharacters + " characters");
        }
        return row.cell(column);
    }

    public @Nullable BigDecimal number(Table.Row row, String column, Measure measure) {
        try {
            return row.cell(column).isEmpty() ? null : numbers.read(row.cell(column), measure);
        } catch (Numbers.Unreadable unreadable) {
            add(row.number(), column + " " + unreadable.getMessage());
            return null;
        }
    }

    public void refuseIfAny() {
        Refusal.ifAny(
                faults.size() <= MOST_SHOWN
                        ? faults
                        : Stream.concat(
                                        faults.stream().limit(MOST_SHOWN),
                                        Stream.of(new Fault(
                                                "file", "There are " + (faults.size() - MOST_SHOWN) + " more faults")))
                                .toList());
    }
}

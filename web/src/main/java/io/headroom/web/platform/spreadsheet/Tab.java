package io.headroom.web.platform.spreadsheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One worksheet of a file, or a whole text file. Only its first rows are read until the rest is asked for, so a large
 * sheet that nobody needs does not count toward the limits.
 */
public final class Tab {
    public static final int MOST_BYTES = 5 << 20;

    /** How many filled rows are enough to find a table's header. */
    static final int TOP_ROWS = 40;

    /** The top of a wide sheet ends sooner, so that a workbook of many such sheets is still searched quickly. */
    static final int TOP_CELLS = 600;

    private final Grid top;
    private final boolean hidden;
    private final Supplier<Grid> reader;
    private @Nullable Grid whole;

    Tab(Grid top, boolean hidden, Supplier<Grid> reader) {
        this.top = top;
        this.hidden = hidden;
        this.reader = reader;
    }

    /**
     * Opens a workbook, a CSV file or pasted cells, and detects the format from the bytes. Empty sheets are left out, and
     * at least one of the others is visible. Any refusal names the form field {@code file}.
     */
    public static List<Tab> read(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw Grid.refusal("The file is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw Grid.refusal(
                    "The file is an old .xls workbook, or has a password. Save it as .xlsx, with no password");
        }
        List<Tab> tabs = (start.equals("PK\3\4") ? WorkbookFile.read(bytes) : List.of(of(CsvFile.read(bytes))))
                .stream().filter(tab -> !tab.top.lines().isEmpty()).toList();
        if (tabs.stream().allMatch(Tab::hidden)) {
            throw Grid.refusal(
                    tabs.isEmpty()
                            ? "The file is empty"
                            : "Only the hidden sheet " + tabs.get(0).name()
                                    + " has anything in it, and hidden sheets are not read. Unhide it");
        }
        return tabs;
    }

    private static Tab of(Grid whole) {
        return new Tab(whole.with(whole.lines().stream().limit(TOP_ROWS).toList()), false, () -> whole);
    }

    public String name() {
        return top.name();
    }

    public boolean hidden() {
        return hidden;
    }

    /** Returns the first rows. There is at least one. */
    public Grid top() {
        return top;
    }

    /** Throws a {@link Refusal} if the sheets that have been read whole are together over the limits. */
    public Grid whole() {
        if (whole == null) {
            whole = reader.get();
        }
        return whole;
    }
}

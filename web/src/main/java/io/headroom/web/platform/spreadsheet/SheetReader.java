package io.headroom.web.platform.spreadsheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one worksheet, and notices which are hidden, struck through or merged. */
final class SheetReader {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    private static final int MOST_MERGED = 1_000_000;

    private final CellReader cells;
    private final TreeMap<Integer, Grid.Line> lines = new TreeMap<>();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final SortedSet<Integer> hiddenRows = new TreeSet<>();
    private final SortedSet<Integer> struckRows = new TreeSet<>();

    /** Null while only the top of the sheet is read. */
    private final @Nullable SizeLimits limits;

    private int number;
    private int merged;
    private int filled;

    SheetReader(CellReader cells, @Nullable SizeLimits limits) {
        this.cells = cells;
        this.limits = limits;
    }

    void read(XmlPart part) throws XMLStreamException {
        while ((limits != null || (lines.size() < Tab.TOP_ROWS && filled < Tab.TOP_CELLS)) && part.next()) {
            switch (part.name()) {
                case "col" -> column(part);
                case "row" -> row(part);
                case "mergeCell" -> merge(part.attribute("ref"));
                default -> {}
            }
        }
    }

    /** Returns what has been read so far. */
    Grid grid(String name, List<String> ofWorkbook) {
        List<String> warnings = new ArrayList<>(ofWorkbook);
        if (!hiddenRows.isEmpty()) {
            warnings.add("Hidden or filtered rows are read like the rest: " + Grid.rows(hiddenRows) + " of the sheet "
                    + name + ".");
        }
        if (!struckRows.isEmpty()) {
            warnings.add("Rows that are struck through are not read: " + Grid.rows(struckRows) + " of the sheet " + name
                    + ".");
        }
        return new Grid(name, List.copyOf(lines.values()), false, hiddenColumns, warnings);
    }

    private void column(XmlPart part) {
        if (part.flag("hidden") || part.attribute("width").matches("0(\\.0*)?")) {
            IntStream.range(
                            Math.max(0, part.number("min", 1) - 1),
                            Math.min(part.number("max", 0), SizeLimits.MOST_COLUMNS))
                    .forEach(hiddenColumns::add);
        }
    }

    private void row(XmlPart part) throws XMLStreamException {
        number = Math.max(number + 1, part.number("r", 0));
        boolean hidden = part.flag("hidden") || part.attribute("ht").matches("0(\\.0*)?");
        List<Value> values = new ArrayList<>();
        int column = -1;
        while (part.nextIn("row")) {
            if (part.is("c")) {
                String address = part.attribute("r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                Value value = cells.read(part);
                if (!value.isEmpty() && column < SizeLimits.MOST_COLUMNS) {
                    put(values, column, value);
                } else if (!value.isEmpty() && limits != null) {
                    throw SizeLimits.tooWide(number);
                }
            }
        }
        Grid.Line.of(number, values).ifPresent(line -> add(line, hidden));
    }

    private void add(Grid.Line line, boolean hidden) {
        if (limits != null) {
            limits.count(line);
        }
        if (line.values().stream().allMatch(value -> value.isEmpty() || value.isStruck())) {
            struckRows.add(number);
            return;
        }
        lines.put(number, line);
        filled += line.filled().size();
        if (hidden) {
            hiddenRows.add(number);
        }
    }

    /** A merged cell seems to apply to every row that it spans, but only the first row holds the value. */
    private void merge(String range) {
        List<MatchResult> corners = ADDRESS.matcher(range).results().toList();
        if (corners.size() != 2) {
            return;
        }
        int column = columnOf(corners.get(0).group(1));
        int first = Integer.parseInt(corners.get(0).group(2));
        Grid.Line top = lines.get(first);
        if (top == null || top.at(column).isEmpty()) {
            return;
        }
        int last = Math.max(first, Integer.parseInt(corners.get(1).group(2)));
        for (Map.Entry<Integer, Grid.Line> below :
                lines.subMap(first, false, last, true).entrySet()) {
            if (++merged > MOST_MERGED) {
                throw Grid.refusal("The workbook has too many merged cells. Copy the table into a new one");
            }
            List<Value> values = new ArrayList<>(below.getValue().values());
            put(values, column, Value.MERGED);
            below.setValue(new Grid.Line(below.getKey(), values, values.size()));
        }
    }

    private static void put(List<Value> values, int column, Value value) {
        while (values.size() <= column) {
            values.add(Value.EMPTY);
        }
        values.set(column, value);
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}

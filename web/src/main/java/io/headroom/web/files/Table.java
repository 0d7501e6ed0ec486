package io.headroom.web.files;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file under its header. Letter case, spaces and underscores in a column's name do not matter. */
public record Table(List<Row> rows) {
    public static final int MOST_BYTES = 5 << 20;
    public static final int MOST_ROWS = 50_000;
    private static final int HEADER_WITHIN = 20;

    /** A row, numbered as a spreadsheet numbers it. {@code overflows} if it has filled cells beyond the header. */
    public record Row(long number, Map<String, String> cells, boolean overflows) {
        /** Empty if the file has no such column. */
        public String cell(String column) {
            return cells.getOrDefault(key(column), "");
        }
    }

    /** Finds the separator and the header by the columns that must be there. Refusals are for the field {@code file}. */
    public static Table read(byte[] bytes, List<String> required) {
        if (bytes.length > MOST_BYTES) {
            throw refusal("The file is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        String text = TextFile.decode(bytes);
        if (text.isBlank()) {
            throw refusal("The file is empty");
        }
        if (text.indexOf('\0') >= 0) {
            throw refusal("The file is not text. If it is a workbook, save it as CSV");
        }
        List<String> lines = text.lines().limit(HEADER_WITHIN).toList();
        List<String> fewestMissing = required;
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                List<String> header = Arrays.stream(lines.get(line).split(Pattern.quote("" + separator), -1))
                        .map(Table::key)
                        .toList();
                List<String> missing = required.stream()
                        .filter(column -> !header.contains(key(column)))
                        .toList();
                if (missing.isEmpty()) {
                    return rows(text.lines().skip(line).collect(Collectors.joining("\n")), separator, line);
                }
                fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
            }
        }
        throw refusal("The file has no column named " + String.join(" or ", fewestMissing)
                + ". Its header must include " + String.join(", ", required));
    }

    /** How the given columns write their numbers. */
    public Numbers numbers(String... columns) {
        return Numbers.of(
                rows.stream().flatMap(row -> Stream.of(columns).map(row::cell)).toList());
    }

    private static Table rows(String text, char separator, int rowsAbove) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            List<String> header = header(records.next());
            while (records.hasNext()) {
                CSVRecord record = records.next();
                List<String> values = record.stream()
                        .map(value -> value.replaceAll("[\\h\\v\\p{Cc}]+", " ").strip())
                        .toList();
                if (values.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                Map<String, String> cells = new HashMap<>();
                for (int i = 0; i < Math.min(header.size(), values.size()); i++) {
                    cells.put(header.get(i), values.get(i));
                }
                rows.add(new Row(
                        rowsAbove + record.getRecordNumber(),
                        cells,
                        values.stream().skip(header.size()).anyMatch(value -> !value.isEmpty())));
                if (rows.size() > MOST_ROWS) {
                    throw refusal("The file has more than " + Decimals.show(new BigDecimal(MOST_ROWS)) + " rows");
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw refusal("The file has a misplaced quotation mark after row "
                    + (rows.isEmpty()
                            ? rowsAbove + 1
                            : rows.get(rows.size() - 1).number()));
        }
        return new Table(rows);
    }

    private static List<String> header(CSVRecord record) {
        Set<String> seen = new HashSet<>();
        for (String name : record) {
            if (!key(name).isEmpty() && !seen.add(key(name))) {
                throw refusal("The file has two columns named " + name);
            }
        }
        return record.stream().map(Table::key).toList();
    }

    private static String key(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Refusal refusal(String message) {
        return new Refusal("file", message);
    }
}

package io.headroom.web.platform.spreadsheet;

import io.headroom.web.platform.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads delimited text into a {@link Grid}, and detects whether commas, semicolons, tabs or bars separate the cells.
 */
final class CsvFile {
    /**
     * The separators to try, in order. If two split the same number of rows, the earlier wins, because a comma may be a
     * decimal mark.
     */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final int ROWS_SAMPLED = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;,|])\"?\\R");

    private static final Pattern PARTING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

    /** An export puts an apostrophe after a semicolon that could start a formula. */
    private static final Pattern GUARDED = Pattern.compile(";'(?=[\\s\"]*[=+@-])");

    private CsvFile() {}

    static Grid read(byte[] bytes) {
        String text = TextFile.decode(bytes).replaceFirst("\u001a\\s*$", "");
        if (text.indexOf('\0') >= 0 || text.startsWith("%PDF")) {
            throw Grid.refusal("The file is neither an .xlsx workbook nor CSV");
        }
        Matcher declared = DECLARED.matcher(text);
        // Excel hides a "sep=" line, and numbers the rows from the line after it.
        Grid grid = declared.lookingAt()
                ? read(text.substring(declared.end()), declared.group(1).charAt(0))
                : read(text, separator(text));
        return TextFile.isMacRoman(bytes)
                ? new Grid(
                        "",
                        grid.lines(),
                        grid.commaSeparated(),
                        Set.of(),
                        List.of(
                                "The file seems to be in the Mac Roman encoding, and is read so. Check its accented letters."))
                : grid;
    }

    private static Grid read(String text, char separator) {
        List<Grid.Line> lines = new ArrayList<>();
        SizeLimits limits = new SizeLimits();
        int number = 0;
        try (CSVParser parser = parser(text, separator)) {
            for (CSVRecord record : parser) {
                Grid.Line.of(
                                ++number,
                                record.stream()
                                        .map(cell ->
                                                Value.of(GUARDED.matcher(cell).replaceAll(";")))
                                        .toList())
                        .ifPresent(line -> {
                            limits.count(line);
                            lines.add(line);
                        });
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw Grid.refusal("Row " + (number + 1) + " has a misplaced quotation mark");
        }
        return new Grid("", lines, separator == ',', Set.of(), List.of());
    }

    private static char separator(String text) {
        char best = ',';
        int most = 0;
        for (char separator : SEPARATORS) {
            int parted = 0;
            try (CSVParser parser = parser(text, separator)) {
                Iterator<CSVRecord> records = parser.iterator();
                for (int row = 0; row < ROWS_SAMPLED && records.hasNext(); row++) {
                    CSVRecord record = records.next();
                    // A comma between digits may be part of a number.
                    parted += record.size() > 1
                                    && (separator != ','
                                            || PARTING_COMMA
                                                    .matcher(String.join(",", record))
                                                    .find())
                            ? 1
                            : 0;
                }
            } catch (IOException | UncheckedIOException malformed) {
                // The wrong separator can make quotation marks look misplaced. The rows read so far still count.
            }
            if (parted > most) {
                best = separator;
                most = parted;
            }
        }
        return best;
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(separator != '\t')
                        .get());
    }
}

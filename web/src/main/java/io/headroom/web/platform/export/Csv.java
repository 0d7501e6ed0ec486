package io.headroom.web.platform.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a {@link Sheet} as a CSV file that is safe to open in a spreadsheet. */
public final class Csv {
    public static final String TYPE = "text/csv;charset=UTF-8";

    private Csv() {}

    /** Returns the file's bytes. They start with a byte-order mark, which Excel needs in order to recognise UTF-8. */
    public static byte[] of(Sheet sheet) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(sheet.columns().stream().map(Csv::asText));
            for (List<Sheet.Cell> row : sheet.rows()) {
                printer.printRecord(row.stream()
                        .map(cell -> cell.number() != null
                                ? cell.number().toPlainString()
                                : cell.time() != null
                                        ? cell.time()
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toString()
                                                .replace('T', ' ')
                                        : asText(cell.text())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /**
     * Puts an apostrophe before text that a spreadsheet would run as a formula. A spreadsheet that separates cells at
     * semicolons could start a formula after any semicolon, so those places are covered too.
     */
    private static String asText(String text) {
        return text.replaceAll("(^|[;\\t\\n\\r])(?=[\\s\"]*[=+@-])", "$1'");
    }
}

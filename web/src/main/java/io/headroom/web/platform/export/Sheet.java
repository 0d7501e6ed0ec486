package io.headroom.web.platform.export;

import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table of a document or an export. A published document's page, PDF and workbook are all drawn from the same
 * sheets. The first cell of each row names that row.
 */
public record Sheet(String title, String note, List<String> columns, List<List<Cell>> rows) {
    /** One cell: the text that a person reads, and any number or time that a workbook stores for it. */
    public record Cell(
            String text,
            @Nullable BigDecimal number,
            @Nullable LocalDateTime time) {
        public static Cell of(String text) {
            return new Cell(text, null, null);
        }

        public static Cell of(@Nullable BigDecimal number, int decimals) {
            return number == null ? of("None") : new Cell(Decimals.show(number, decimals), number, null);
        }

        public static Cell at(String instant) {
            return at(Instant.parse(instant));
        }

        public static Cell at(Instant at) {
            return new Cell(IrishTime.show(at), null, LocalDateTime.ofInstant(at, IrishTime.ZONE));
        }

        /** Returns a numeric cell if the text is a number as Headroom displays it, and otherwise a text cell. */
        public static Cell ofShown(String text) {
            return text.matches("[-+]?\\d{1,3}(,?\\d{3}){0,5}(\\.\\d{1,15})?")
                    ? new Cell(text, new BigDecimal(text.replace(",", "")), null)
                    : of(text);
        }

        /**
         * Returns a time cell if the text is a time as Headroom displays it, and otherwise a text cell. A suffix such
         * as "(in 3 days)" is ignored when the time is read.
         */
        public static Cell ofShownTime(String text) {
            return new Cell(
                    text,
                    null,
                    IrishTime.read(text.replaceFirst(" \\((in .*|passed)\\)$", ""))
                            .orElse(null));
        }

        int decimals() {
            return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
        }
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }

    /**
     * Splits a wide table into narrower tables. Each repeats the first column, and has at most {@code most} other
     * columns.
     */
    public List<Sheet> inParts(int most) {
        return IntStream.iterate(1, from -> from < columns.size(), from -> from + most)
                .mapToObj(from -> new Sheet(
                        title + (from == 1 ? "" : ", continued"),
                        note,
                        part(columns, from, most),
                        rows.stream().map(row -> part(row, from, most)).toList()))
                .toList();
    }

    private static <T> List<T> part(List<T> row, int from, int most) {
        return Stream.concat(Stream.of(row.get(0)), row.stream().skip(from).limit(most))
                .toList();
    }

    public boolean isLong() {
        return rows.size() > 14;
    }
}

package io.headroom.web.qualification.portfolio;

import io.headroom.core.qualification.UnitKind;
import io.headroom.web.platform.upload.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The spreadsheet rows of one unit: the unit's own row, if it has one, and the rows of its generators or sites, keyed
 * by their names in lower case.
 */
public record UnitRows(String code, List<Row> own, Map<String, Row> parts) {
    /** Groups the rows by unit. {@code unitOf} returns a row's unit ID, or records a fault and returns empty. */
    public static List<UnitRows> group(List<Row> rows, Function<Row, Optional<String>> unitOf) {
        return group(rows, unitOf, (code, row) -> withoutLocation(row, row.constant(UnitColumns.KIND, UnitKind.class)));
    }

    /** The same, where {@code placed} corrects a row's generator or site from what is known of its unit. */
    static List<UnitRows> group(
            List<Row> rows, Function<Row, Optional<String>> unitOf, BiFunction<String, Row, Row> placed) {
        Map<String, UnitRows> units = new LinkedHashMap<>();
        for (Row row : rows) {
            unitOf.apply(row)
                    .ifPresent(code -> units.computeIfAbsent(
                                    code.toUpperCase(Locale.ROOT),
                                    key -> new UnitRows(code, new ArrayList<>(), new LinkedHashMap<>()))
                            .add(placed.apply(code, row)));
        }
        return List.copyOf(units.values());
    }

    /**
     * Returns the unit's own row. An Aggregated Generator Unit may leave that row out, and its first generator's row is
     * then used instead.
     */
    public Row first() {
        return own.isEmpty() ? parts.values().iterator().next() : own.get(0);
    }

    /**
     * Returns the kind of unit that the file states. If none is stated and the unit has no row of its own, it is an
     * Aggregated Generator Unit.
     */
    public Optional<UnitKind> kind() {
        return first().constant(UnitColumns.KIND, UnitKind.class)
                .or(() -> Optional.of(UnitKind.AGGREGATED)
                        .filter(any -> own.isEmpty() && first().isEmpty(UnitColumns.KIND)));
    }

    /** A column headed "Site" gives only the location of a unit that cannot have sites or generators. */
    static Row withoutLocation(Row row, Optional<UnitKind> kind) {
        if (row.isEmpty(UnitColumns.PART)
                || !row.heading(UnitColumns.PART).equalsIgnoreCase("Site")
                || kind.filter(known -> known != UnitKind.AGGREGATED && known != UnitKind.DEMAND_SIDE)
                        .isEmpty()) {
            return row;
        }
        row.note(
                "The column Site is read only for aggregated and demand side units. For others it is taken to be a location.");
        return row.with(UnitColumns.PART, "");
    }

    boolean isBlank() {
        return Stream.concat(own.stream(), parts.values().stream()).allMatch(AnswerRows::isBlank);
    }

    private void add(Row row) {
        String part = row.text(UnitColumns.PART).toLowerCase(Locale.ROOT);
        Row earlier = part.isEmpty() ? own.stream().findFirst().orElse(null) : parts.putIfAbsent(part, row);
        if (earlier != null) {
            row.reject((part.isEmpty() ? code : row.text(UnitColumns.PART) + " of " + code) + " is also in row "
                    + earlier.number());
        } else if (part.isEmpty()) {
            own.add(row);
        }
    }
}

package io.headroom.web.setup.parameters;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.derating.ArhlBand;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileFaults;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the table of ARHL De-Rating Factors that a pack prints beside its curves (D.3.1.2(aA)). */
public final class RunHourTable {
    private static final Column UP_TO = Column.number("Limit", "");

    private RunHourTable() {}

    /** Returns no bands if the file has no such table. */
    public static List<ArhlBand> read(FileReading reading) {
        List<PrintedTable> tables = CurveFile.isLong(reading)
                ? List.of()
                : PrintedTable.in(reading).stream()
                        .filter(PrintedTable::isOfRunHours)
                        .toList();
        if (tables.isEmpty()) {
            return List.of();
        }
        PrintedTable table = tables.get(0);
        if (tables.size() > 1
                || table.lines().stream()
                        .anyMatch(line ->
                                line.line().filled().stream().skip(1).distinct().count() > 1)) {
            reading.warn(
                    "The ARHL table is not read, because it has more than one factor for a band. Keep only the column for new combustion plant.");
            return List.of();
        }
        reading.learnNumbers(table.grid(), table.lines().stream().map(RunHourTable::factor));
        Row.Table shared = new Row.Table(reading, table.grid().name(), List.of());
        return table.lines().stream()
                .map(line -> {
                    FileFaults.Place place = table.place(line.line(), line.at(), table.bandHeading());
                    Row row = new Row(
                            shared,
                            line.line().number(),
                            column -> Optional.of(
                                    column.equals(UP_TO)
                                            ? new Row.Source(
                                                    Value.of(line.band().upTo()), place)
                                            : new Row.Source(
                                                    factor(line),
                                                    table.place(
                                                            line.line(),
                                                            line.line().values().size() - 1,
                                                            CurveFile.FACTOR.heading()))));
                    if (line.band().edgeOnWrongSide()) {
                        row.reject(UP_TO, "A band holds its upper limit and not its lower, like > 500 ≤ 1500");
                    }
                    row.require(CurveFile.FACTOR);
                    return new ArhlBand(
                            row.number(UP_TO, Measure.RUN_HOURS),
                            requireNonNullElse(row.number(CurveFile.FACTOR, Measure.FACTOR), BigDecimal.ONE));
                })
                .sorted(Comparator.comparing(ArhlBand::upToHours, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    private static Value factor(PrintedTable.BandLine line) {
        return line.line().at(line.line().values().size() - 1);
    }
}

package io.headroom.web.qualification.portfolio;

import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import java.util.List;
import java.util.stream.Stream;

/** Reads the export of the list of units, which puts several of the template's cells into one. */
final class UnitListExport {
    private static final Column LISTED_NAME = Column.text("Unit", "");
    private static final Column LISTED_ID = Column.text("Unit: detail", "");

    private UnitListExport() {}

    /** Returns the rows of the file, in the template's terms if it is that export. */
    static List<Row> rows(FileReading reading, List<Column> columns, Column classes) {
        return reading.isExportOf(LISTED_NAME.heading(), "Kind")
                ? reading
                        .table(Stream.concat(columns.stream(), Stream.of(LISTED_NAME, LISTED_ID))
                                .toList())
                        .stream()
                        .map(row -> split(row, classes))
                        .toList()
                : reading.table(columns);
    }

    /** Splits "GU_400123, Alder Power" and "Gas Turbine, combustion". */
    private static Row split(Row row, Column classes) {
        String technology = row.text(classes);
        Row named = row.with(UnitColumns.ID, row.text(LISTED_ID).replaceFirst(",.*", ""))
                .with(UnitColumns.NAME, row.text(LISTED_NAME).replaceFirst(" Change waiting$", ""));
        return technology.isEmpty()
                ? named
                : named.with(classes, technology.replaceFirst("(?i)(, combustion)?(, variable)?$", ""))
                        .with(UnitColumns.COMBUSTION, "" + technology.matches("(?i).*, combustion(, variable)?"))
                        .with(UnitColumns.VARIABLE, "" + technology.matches("(?i).*, variable"));
    }
}

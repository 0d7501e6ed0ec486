package io.headroom.web.parameters;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.web.files.Measure;
import io.headroom.web.files.Numbers;
import io.headroom.web.files.RowFaults;
import io.headroom.web.files.Table;
import io.headroom.web.form.Entry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads curves from a table with one row for each band and Maximum On Time. See docs/regulator.md. */
final class CurveFile {
    private record Cell(
            long row,
            String technologyClass,
            @Nullable BigDecimal hours,
            @Nullable BigDecimal over,
            @Nullable BigDecimal upTo,
            BigDecimal factor) {}

    private final RowFaults faults;

    private CurveFile(Numbers numbers) {
        this.faults = new RowFaults(numbers);
    }

    /** Where the file has a column of Capacity Years, only the rows of the given year are read. */
    static List<DeRatingCurve> read(byte[] bytes, CapacityYear year) {
        Table table = Table.read(bytes, List.of("class", "up_to_mw", "factor"));
        CurveFile file = new CurveFile(table.numbers("hours", "over_mw", "up_to_mw", "factor"));
        List<Cell> cells = file.rowsOf(table, year).stream().map(file::cell).toList();
        file.faults.refuseIfAny();
        List<DeRatingCurve> curves = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.technologyClass().toLowerCase(Locale.ROOT),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(file::curve)
                .toList();
        file.faults.refuseIfAny();
        return curves;
    }

    private List<Table.Row> rowsOf(Table table, CapacityYear year) {
        if (table.rows().isEmpty()) {
            throw new Refusal("file", "The file has no rows under its header");
        }
        if (table.rows().stream().allMatch(row -> row.cell("capacity_year").isEmpty())) {
            return table.rows();
        }
        Map<String, List<Table.Row>> byYear = new TreeMap<>();
        for (Table.Row row : table.rows()) {
            CapacityYear.parse(row.cell("capacity_year"))
                    .ifPresentOrElse(
                            written -> byYear.computeIfAbsent(written.toString(), key -> new ArrayList<>())
                                    .add(row),
                            () -> faults.add(
                                    row.number(),
                                    "capacity_year must be like 2029/30, not \"" + row.cell("capacity_year") + "\""));
        }
        faults.refuseIfAny();
        List<Table.Row> rows = byYear.get(year.toString());
        if (rows == null) {
            throw new Refusal(
                    "year",
                    "The file has no rows for " + year + ". It has rows for " + String.join(" and ", byYear.keySet()));
        }
        return rows;
    }

    private Cell cell(Table.Row row) {
        faults.require(row, "class", "factor");
        BigDecimal factor = requireNonNullElse(faults.number(row, "factor", Measure.FACTOR), BigDecimal.ZERO);
        Faults range = new Faults();
        range.factor("", "factor", factor);
        range.list().forEach(fault -> faults.add(row.number(), fault.message()));
        return new Cell(
                row.number(),
                faults.text(row, "class", Entry.LINE),
                faults.number(row, "hours", Measure.HOURS),
                faults.number(row, "over_mw", Measure.MEGAWATTS),
                faults.number(row, "up_to_mw", Measure.MEGAWATTS),
                factor);
    }

    private DeRatingCurve curve(List<Cell> cells) {
        String name = cells.get(0).technologyClass();
        List<BigDecimal> hours = cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.hours()))
                .distinct()
                .sorted()
                .toList();
        Map<@Nullable BigDecimal, List<Cell>> byBand =
                new TreeMap<>(Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()));
        cells.forEach(cell ->
                byBand.computeIfAbsent(cell.upTo(), upTo -> new ArrayList<>()).add(cell));
        List<DeRatingCurve.Band> bands = new ArrayList<>();
        BigDecimal below = BigDecimal.ZERO;
        for (List<Cell> band : byBand.values()) {
            BigDecimal upTo = band.get(0).upTo();
            bands.add(new DeRatingCurve.Band(upTo == null ? null : Megawatts.of(upTo), factors(band, hours, below)));
            below = requireNonNullElse(upTo, below);
        }
        DeRatingCurve curve = new DeRatingCurve(name, hours, null, bands);
        curve.faults().stream()
                .filter(fault -> !fault.path().contains("factor"))
                .forEach(fault -> faults.add(name + ": " + fault.message()));
        return curve;
    }

    private List<BigDecimal> factors(List<Cell> band, List<BigDecimal> hours, BigDecimal below) {
        Map<BigDecimal, Cell> byHours = new TreeMap<>();
        for (Cell cell : band) {
            Cell earlier = byHours.putIfAbsent(requireNonNullElse(cell.hours(), BigDecimal.ZERO), cell);
            if (earlier != null) {
                faults.add(cell.row(), "it is for the same class, band and hours as row " + earlier.row());
            } else if (cell.hours() == null && !hours.isEmpty()) {
                faults.add(cell.row(), "hours is empty, but other rows of " + cell.technologyClass() + " have hours");
            } else if (cell.over() != null && cell.over().compareTo(below) != 0) {
                faults.add(
                        cell.row(),
                        "over_mw is " + Decimals.show(cell.over()) + ", but the band below ends at "
                                + Decimals.show(below) + ". A row may be missing");
            }
        }
        hours.stream()
                .filter(column -> !byHours.containsKey(column))
                .findFirst()
                .ifPresent(column -> faults.add(
                        band.get(0).row(),
                        "this band of " + band.get(0).technologyClass() + " has no row for " + Decimals.show(column)
                                + " hours"));
        return byHours.values().stream().map(Cell::factor).toList();
    }
}

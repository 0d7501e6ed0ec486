package io.headroom.web.setup.parameters;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads de-rating curves from a file that has either a row for each factor, or tables laid out as the packs print them.
 * See docs/files.md.
 */
public final class CurveFile {
    static final Column CLASS = Column.text(
            "Technology Class",
            "A class that is not in the draft is added, unless you match it to one that is.",
            "class",
            "technology");
    static final Column HOURS = Column.number(
            "Hours",
            "The Maximum On Time, where the factor depends on it. Each band then has a row for each.",
            "maximum on time",
            "maximum on time hours");
    static final Column OVER = Column.number(
            "Over MW",
            "The band's lower size. Optional: it must meet the band below, which shows up a missing row.",
            "above mw",
            "from mw");
    static final Column UP_TO =
            Column.number("Up to MW", "The band's upper size, which is in the band. Empty in the last band.", "to mw");
    static final Column FACTOR = Column.number(
            "Factor", "From 0 to 1, or a percentage with its sign.", "de-rating factor", "marginal de-rating factor");
    static final Column YEAR = Column.text("Capacity Year", "Optional. Only the rows of one year are read.", "year");
    public static final List<Column> OF_FACTOR = List.of(CLASS, HOURS, OVER, UP_TO, FACTOR);
    static final List<Column> COLUMNS = List.of(CLASS, HOURS, OVER, UP_TO, FACTOR, YEAR);

    /** A curve, and the first row that it came from. */
    public record Found(Row row, DeRatingCurve curve) {}

    private record Point(
            Row row,
            String technologyClass,
            @Nullable BigDecimal hours,
            @Nullable BigDecimal over,
            @Nullable BigDecimal upTo,
            BigDecimal factor) {}

    private CurveFile() {}

    /**
     * Returns the file's curves, or an empty list if any cell has a fault. If {@code year} is null, the file may hold
     * only one Capacity Year.
     */
    public static List<Found> read(FileReading reading, @Nullable CapacityYear year, List<String> knownClasses) {
        List<PrintedTable> printed = isLong(reading)
                ? List.of()
                : PrintedTable.in(reading).stream()
                        .filter(table -> !table.isOfRunHours())
                        .toList();
        List<Row> rows = printed.isEmpty() ? List.of() : WideCurves.rows(reading, printed);
        if (rows.isEmpty() && reading.fileFaults().isEmpty()) {
            rows = ofYear(reading, reading.table(COLUMNS), year);
            rows.stream().limit(1).forEach(row -> row.needs(UP_TO));
        }
        Column classes = CLASS.choosing(Option.of(knownClasses));
        return of(
                reading,
                rows,
                name -> knownClasses.isEmpty()
                        ? name
                        : reading.option(classes, name).orElse(name));
    }

    /** Returns the curves in rows that have {@link #OF_FACTOR}, or an empty list if any cell of the file has a fault. {@code matched} gives the spelling of a class. */
    public static List<Found> of(FileReading reading, List<Row> rows, UnaryOperator<String> matched) {
        List<Point> points = rows.stream().map(row -> point(row, matched)).toList();
        if (!reading.fileFaults().isEmpty()) {
            return List.of();
        }
        List<Found> curves = points.stream()
                .collect(Collectors.groupingBy(
                        point -> point.technologyClass().toLowerCase(Locale.ROOT),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(CurveFile::curve)
                .toList();
        return reading.fileFaults().isEmpty() ? curves : List.of();
    }

    /** Whether the file has a row for each factor. Such a table may have a column of bands too. */
    static boolean isLong(FileReading reading) {
        return reading.hasTable(List.of(CLASS, UP_TO, FACTOR));
    }

    private static List<Row> ofYear(FileReading reading, List<Row> rows, @Nullable CapacityYear year) {
        if (rows.stream().allMatch(row -> row.isEmpty(YEAR))) {
            return rows;
        }
        Map<String, List<Row>> byYear = new TreeMap<>();
        for (Row row : rows) {
            CapacityYear.parse(row.text(YEAR))
                    .ifPresentOrElse(
                            written -> byYear.computeIfAbsent(written.toString(), key -> new ArrayList<>())
                                    .add(row),
                            () -> row.reject(YEAR, "It must be two years in a row, like 2029/30"));
        }
        List<Row> wanted = year == null && byYear.size() == 1
                ? byYear.values().iterator().next()
                : byYear.get(String.valueOf(year));
        if (wanted == null && !byYear.isEmpty()) {
            reading.fileFaults()
                    .add((year == null ? "The file must hold one Capacity Year" : "The file has no rows for " + year)
                            + ". It has rows for " + String.join(" and ", byYear.keySet()));
        } else if (byYear.size() > 1) {
            reading.note("Only the rows of " + year + " are read.");
        }
        return requireNonNullElse(wanted, List.of());
    }

    private static Point point(Row row, UnaryOperator<String> matched) {
        row.require(CLASS);
        row.require(FACTOR);
        BigDecimal factor = requireNonNullElse(row.number(FACTOR, Measure.FACTOR), BigDecimal.ZERO);
        Faults range = new Faults();
        range.factor("", "It", factor);
        range.list().forEach(fault -> row.reject(FACTOR, fault.message()));
        String name = row.text(CLASS);
        return new Point(
                row,
                name.isEmpty() ? name : matched.apply(name),
                row.number(HOURS, Measure.HOURS),
                row.number(OVER, Measure.MEGAWATTS),
                row.number(UP_TO, Measure.MEGAWATTS),
                factor);
    }

    private static Found curve(List<Point> points) {
        String name = points.get(0).technologyClass();
        List<BigDecimal> hours = points.stream()
                .flatMap(point -> Stream.ofNullable(point.hours()))
                .distinct()
                .sorted()
                .toList();
        Map<@Nullable BigDecimal, List<Point>> byBand =
                new TreeMap<>(Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()));
        points.forEach(point ->
                byBand.computeIfAbsent(point.upTo(), upTo -> new ArrayList<>()).add(point));
        List<DeRatingCurve.Band> bands = new ArrayList<>();
        List<Row> firstRows = new ArrayList<>();
        BigDecimal below = BigDecimal.ZERO;
        for (List<Point> band : byBand.values()) {
            BigDecimal upTo = band.get(0).upTo();
            bands.add(new DeRatingCurve.Band(upTo == null ? null : Megawatts.of(upTo), factors(band, hours, below)));
            firstRows.add(band.get(0).row());
            below = requireNonNullElse(upTo, below);
        }
        DeRatingCurve curve = new DeRatingCurve(name, hours, null, bands);
        for (Fault fault : curve.faults()) {
            if (fault.path().endsWith("upToMw")) {
                firstRows
                        .get(Integer.parseInt(fault.path().replaceAll("\\D", "")))
                        .reject(UP_TO, name + ": " + fault.message());
            } else if (!fault.path().contains("factor")) {
                firstRows.get(0).reject(name + ": " + fault.message());
            }
        }
        return new Found(points.get(0).row(), curve);
    }

    private static List<BigDecimal> factors(List<Point> band, List<BigDecimal> hours, BigDecimal below) {
        Map<BigDecimal, Point> byHours = new TreeMap<>();
        for (Point point : band) {
            Point earlier = byHours.putIfAbsent(requireNonNullElse(point.hours(), BigDecimal.ZERO), point);
            if (earlier != null) {
                point.row()
                        .reject(
                                FACTOR,
                                "It is for the same class, band and hours as row "
                                        + earlier.row().number());
            } else if (point.hours() == null && !hours.isEmpty()) {
                point.row().reject(HOURS, "It is empty, but other rows of " + point.technologyClass() + " have hours");
            } else if (point.over() != null && point.over().compareTo(below) != 0) {
                point.row()
                        .reject(
                                OVER,
                                "This band starts above " + Decimals.show(point.over())
                                        + ", but the band below ends at " + Decimals.show(below)
                                        + ". A row may be missing");
            }
        }
        hours.stream()
                .filter(column -> !byHours.containsKey(column))
                .findFirst()
                .ifPresent(column -> band.get(0)
                        .row()
                        .reject("This band of " + band.get(0).technologyClass() + " has no factor for "
                                + Decimals.show(column) + " hours"));
        return byHours.values().stream().map(Point::factor).toList();
    }
}

package io.headroom.web.qualification.portfolio;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.text.Numbers;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileFaults;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.setup.parameters.CurveFile;
import io.headroom.web.setup.parameters.RunHourTable;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a pack's workbook, or a table of curves, for the {@code calc} command. Each table is found by its header. */
final class PackTables {
    private static final Pattern SHORT_DURATION =
            Pattern.compile("With a Maximum On Time of ([\\d.,]+) hours or less, the (.+?) curve applies");
    private static final Column TOLERANCE_CLASS = Column.text("Tolerance Class", "");
    private static final Column INCREASE = Column.number("Increase (%)", "");
    private static final Column DECREASE = Column.number("Decrease (%)", "");
    private static final Column UNIT_AND_NODE = Column.text("Unit and node", "");
    private static final Column UNIT = Column.text("Unit", "");
    private static final Column AWARDED = Column.number("Awarded (MW)", "");
    private static final Column UNDELIVERED = Column.number("Undelivered (MW)", "");
    private static final Column EXISTING = Column.number("Existing when it won (MW)", "");
    private static final Column GROSS_EXISTING = Column.number("The same, de-rated (MW)", "");

    private final FileReading reading;

    private PackTables(FileReading reading) {
        this.reading = reading;
    }

    static PackFile read(FileReading reading) {
        return new PackTables(reading).pack();
    }

    private PackFile pack() {
        if (topLines().limit(1).anyMatch(line -> line.at(0).text().startsWith(PackKind.FINAL.label()))) {
            throw PackFile.noCurves();
        }
        List<DeRatingCurve> curves = CurveFile.read(reading, null, List.of()).stream()
                .map(found -> withRule(found.curve()))
                .toList();
        List<ArhlBand> bands = RunHourTable.read(reading);
        List<Tolerance> tolerances = rows("Tolerances", TOLERANCE_CLASS, INCREASE, DECREASE)
                .map(row -> new Tolerance(
                        row.text(TOLERANCE_CLASS),
                        figure(row, INCREASE, Measure.PERCENT).movePointLeft(2),
                        figure(row, DECREASE, Measure.PERCENT).movePointLeft(2)))
                .toList();
        Map<String, Megawatts> awards = rows("Capacity already awarded", UNIT_AND_NODE, AWARDED)
                .collect(Collectors.toMap(
                        row -> row.whole(UNIT_AND_NODE)
                                .replaceFirst(" at .+", "")
                                .toUpperCase(Locale.ROOT),
                        row -> Megawatts.of(megawatts(row, AWARDED)),
                        Megawatts::plus));
        List<PackSnapshot.NewAward> newAwards = rows(
                        "Awards of New Capacity", UNIT, AWARDED, UNDELIVERED, EXISTING, GROSS_EXISTING)
                .map(row -> new PackSnapshot.NewAward(
                        row.text(UNIT),
                        megawatts(row, AWARDED),
                        megawatts(row, EXISTING),
                        megawatts(row, GROSS_EXISTING),
                        megawatts(row, UNDELIVERED)))
                .toList();
        reading.hiddenTabs().forEach(tab -> reading.warn("The sheet " + tab.name() + " is hidden, and is not read."));
        reading.fileFaults().refuseIfAny();
        return new PackFile(
                version(),
                new DeRatingPack(curves, bands, tolerances),
                awards,
                newAwards,
                Stream.concat(reading.warnings().stream(), reading.notes().stream())
                        .toList());
    }

    private CodeVersion version() {
        return topLines()
                .filter(line -> line.at(0).text().equalsIgnoreCase("Code version"))
                .flatMap(line -> Stream.of(CodeVersion.values())
                        .filter(known -> known.label().equals(line.at(1).text())))
                .findFirst()
                .orElse(CodeVersion.latest());
    }

    /** Adds the curve's short-duration rule, which a pack's workbook gives in the note above the curve. */
    private DeRatingCurve withRule(DeRatingCurve curve) {
        Pattern own =
                Pattern.compile("\\. " + Pattern.quote(curve.technologyClass()) + ": " + SHORT_DURATION.pattern());
        return topLines()
                .map(line -> own.matcher(line.at(0).text()))
                .filter(Matcher::find)
                .findFirst()
                .map(rule -> new DeRatingCurve(
                        curve.technologyClass(),
                        curve.hours(),
                        new DeRatingCurve.ShortDuration(hours(rule.group(1)), rule.group(2)),
                        curve.bands()))
                .orElse(curve);
    }

    /** A sheet with this title and another header is refused, since leaving it out would change the figures. */
    private Stream<Row> rows(String title, Column... columns) {
        if (!reading.hasTable(List.of(columns))) {
            reading.visibleTabs().stream()
                    .filter(tab -> tab.top().lines().get(0).at(0).text().equals(title))
                    .forEach(tab -> reading.fileFaults()
                            .add(
                                    new FileFaults.Place(tab.name(), 0, "", ""),
                                    "Its header must have these columns: "
                                            + Stream.of(columns)
                                                    .map(Column::heading)
                                                    .collect(Collectors.joining("; "))));
        }
        return reading.tablesHeaded(List.of(columns)).stream();
    }

    private Stream<Grid.Line> topLines() {
        return reading.visibleTabs().stream().flatMap(tab -> tab.top().lines().stream());
    }

    private static BigDecimal megawatts(Row row, Column column) {
        return figure(row, column, Measure.MEGAWATTS);
    }

    private static BigDecimal figure(Row row, Column column, Measure measure) {
        row.require(column);
        return requireNonNullElse(row.number(column, measure), BigDecimal.ZERO);
    }

    private static BigDecimal hours(String text) {
        try {
            return Numbers.DECIMAL_POINT.read(text, Measure.HOURS);
        } catch (Numbers.Unreadable unreadable) {
            throw new Refusal("", "The hours of a short-duration rule " + unreadable.getMessage());
        }
    }
}

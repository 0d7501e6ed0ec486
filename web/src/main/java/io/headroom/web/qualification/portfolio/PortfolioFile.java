package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;

import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.calculation.Calculation;
import io.headroom.web.platform.calculation.PortfolioOutput;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.application.Questions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a spreadsheet of units for the {@code calc} command, and calculates their qualified capacity. The columns are
 * those of the applications upload, but each row must also describe its plant, since nothing is registered.
 */
public final class PortfolioFile {
    private static final String NO_LIMITS =
            "There is no column Total run-hour limit, so New Capacity is taken to have no limit.";

    private final FileReading reading;
    private final PackFile pack;
    private final Column classes;
    private final Map<String, List<String>> awarded;
    private long lastId;

    private PortfolioFile(FileReading reading, PackFile pack) {
        this.reading = reading;
        this.pack = pack;
        this.awarded = Identifier.index(pack.awards().keySet());
        this.classes = UnitColumns.technologyClass(pack.deRating().technologyClasses());
    }

    public static List<Column> columns() {
        return AnswerColumns.all(UnitColumns.technologyClass(List.of()));
    }

    /**
     * Calculates every unit in the file. Throws a {@link Refusal} that lists every fault, with the fault's place in the
     * file as its path.
     */
    public static Calculation calculate(FileReading reading, PackFile pack) {
        List<CapacityMarketUnit> units = new PortfolioFile(reading, pack).units();
        reading.fileFaults().refuseIfAny();
        return PortfolioOutput.of(
                pack.version(),
                pack.deRating(),
                units,
                Stream.of(
                                pack.notes().stream()
                                        .map(note -> "In the pack: " + note)
                                        .toList(),
                                reading.warnings(),
                                reading.notes())
                        .flatMap(List::stream)
                        .toList());
    }

    /** An ID that misses its award by a slip would be left with capacity that it has already sold. */
    private String asAwarded(String id) {
        List<String> alike = awarded.getOrDefault(Identifier.loose(id), List.of());
        if (alike.size() != 1 || alike.get(0).equalsIgnoreCase(id)) {
            return id;
        }
        reading.warn(id + " is read as " + alike.get(0) + ", which holds an award in the pack.");
        return alike.get(0);
    }

    private List<CapacityMarketUnit> units() {
        Map<String, String> combinations = new HashMap<>();
        Map<String, List<UnitRows>> byMarketUnit = UnitRows.group(reading.table(AnswerColumns.all(classes)), row -> {
                    Column naming = row.has(ID) || !row.has(UnitColumns.NAME) ? ID : UnitColumns.NAME;
                    if (!row.has(AnswerColumns.TOTAL.mw())) {
                        row.needs(AnswerColumns.EXISTING.mw());
                    }
                    return row.require(naming) ? Optional.of(asAwarded(row.identifier(naming))) : Optional.empty();
                })
                .stream()
                .collect(Collectors.groupingBy(
                        rows -> rows.first().isEmpty(AnswerColumns.COMBINED)
                                ? rows.code()
                                : combinations.computeIfAbsent(
                                        Identifier.loose(rows.first().text(AnswerColumns.COMBINED)),
                                        any -> asAwarded(rows.first().identifier(AnswerColumns.COMBINED))),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<CapacityMarketUnit> units = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        byMarketUnit.forEach((code, rows) -> {
            if (rows.stream().allMatch(UnitRows::isBlank)) {
                blank.add(code);
                return;
            }
            int faults = reading.fileFaults().count();
            List<AnswerRows.Asked> asked = rows.stream().flatMap(this::asked).toList();
            new AnswerRows(reading, classes, false)
                    .read(asked)
                    .filter(any -> reading.fileFaults().count() == faults)
                    .ifPresent(answers -> units.add(pack.unit(code, answers)));
        });
        if (pack.version().deRatesRunHours()
                && pack.deRating().arhlBands().isEmpty()
                && units.stream()
                        .flatMap(unit -> unit.units().stream())
                        .flatMap(unit -> unit.plants().stream())
                        .anyMatch(plant -> !plant.total().runHourLimits().isEmpty())) {
            reading.warn("The pack has no ARHL bands, so no run-hour limit lowers a figure.");
        }
        units.stream()
                .flatMap(unit -> unit.units().stream())
                .filter(unit -> unit.kind() == UnitKind.DEMAND_SIDE)
                .flatMap(unit -> unit.plants().stream())
                .flatMap(plant -> pack.deRating().curve(plant.technologyClass()).stream())
                .filter(curve -> !curve.needsOnTime())
                .forEach(curve -> reading.warn("The pack's " + curve.technologyClass()
                        + " curve has no rule for short durations, so no Maximum Down Time lowers a figure."));
        if (!blank.isEmpty()) {
            reading.warn("These units have no answers, and are left out: " + String.join(", ", blank) + ".");
        }
        return units;
    }

    private Stream<AnswerRows.Asked> asked(UnitRows rows) {
        Row first = rows.first();
        if (first.isEmpty(KIND) && !rows.own().isEmpty() && !rows.parts().isEmpty()) {
            first.require(KIND);
        }
        UnitKind kind = rows.kind().orElse(UnitKind.GENERATOR);
        if (kind == UnitKind.AGGREGATED
                ? rows.parts().isEmpty() || !rows.own().stream().allMatch(AnswerRows::isUnused)
                : rows.own().isEmpty()) {
            first.reject(
                    PART,
                    kind == UnitKind.AGGREGATED
                            ? "An Aggregated Generator Unit answers through its generators, so name one"
                            : rows.code() + " needs a row of its own, with no generator or site");
        } else if (kind != UnitKind.AGGREGATED
                && kind != UnitKind.DEMAND_SIDE
                && !rows.parts().isEmpty()
                && !first.isEmpty(KIND)) {
            rows.parts()
                    .values()
                    .forEach(row -> row.reject(
                            PART,
                            "Only an Aggregated Generator Unit has generators, and only a Demand Side Unit has sites"));
        }
        long unitId = ++lastId;
        boolean hasParts = kind == UnitKind.AGGREGATED || kind == UnitKind.DEMAND_SIDE;
        return Stream.concat(
                        rows.own().stream().filter(any -> kind != UnitKind.AGGREGATED),
                        rows.parts().values().stream().filter(any -> hasParts))
                .map(row -> {
                    boolean isPart = !row.isEmpty(PART);
                    if (kind != UnitKind.DEMAND_SIDE || !isPart) {
                        row.require(classes);
                    }
                    // A run-hour limit counts only for combustion plant, and a nomination is treated differently for
                    // variable plant. So a row that gives either needs the matching column.
                    if (LimitCell.statesLimit(row, AnswerColumns.TOTAL.limit())
                            && !row.isEmpty(AnswerColumns.TOTAL.mw())
                            && !row.isZero(AnswerColumns.TOTAL.mw())) {
                        row.needs(UnitColumns.COMBUSTION);
                    }
                    if (!row.has(AnswerColumns.TOTAL.limit())
                            && !row.isEmpty(AnswerColumns.TOTAL.mw())
                            && !row.isZero(AnswerColumns.TOTAL.mw())) {
                        reading.warn(NO_LIMITS);
                    }
                    if (Stream.of(AnswerColumns.EXISTING, AnswerColumns.TOTAL)
                            .anyMatch(size -> row.states(size.nominated())
                                    && !(row.isZero(size.nominated())
                                            && (row.isEmpty(size.mw()) || row.isZero(size.mw()))))) {
                        row.needs(UnitColumns.VARIABLE);
                    }
                    Subject subject = new Subject(
                            unitId,
                            isPart ? ++lastId : null,
                            rows.code(),
                            kind,
                            0,
                            "",
                            "",
                            Currency.EUR,
                            false,
                            isPart ? row.text(PART) : rows.code(),
                            UnitColumns.technology(row, classes, kind, isPart, Technology.NONE),
                            null);
                    return new AnswerRows.Asked(new Questions(subject, pack.version(), pack.deRating()), row);
                });
    }
}

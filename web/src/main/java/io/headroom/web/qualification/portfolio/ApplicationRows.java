package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.application.Questions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Pairs the rows of an upload of applications with the registered units, generators and sites that they are about. */
record ApplicationRows(FileReading reading, Column classes) {
    Map<MarketUnit, List<UnitRows>> byMarketUnit(List<MarketUnit> owned) {
        Map<String, Unit> units = owned.stream()
                .flatMap(unit -> unit.units().stream())
                .collect(Collectors.toMap(Unit::code, unit -> unit));
        Column known = ID.choosing(
                Option.of(units.values(), Unit::code, Unit::label),
                option -> List.of(requireNonNull(units.get(option.value())).name()));
        MeterPoints meters = new MeterPoints();
        return UnitRows.group(
                        reading.table(AnswerColumns.all(classes)),
                        row -> unitOf(row, known),
                        (code, row) -> meters.place(row, requireNonNull(units.get(code)), false))
                .stream()
                .collect(Collectors.groupingBy(
                        rows -> requireNonNull(units.get(rows.code())).marketUnit(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** Returns the row of each plant that has one. It is empty if some row is about no registered plant. */
    Optional<Map<Subject, Row>> byPlant(MarketUnit unit, List<Questions> plants, List<UnitRows> found) {
        Map<String, Row> rows = new LinkedHashMap<>();
        for (UnitRows ofUnit : found) {
            ofUnit.own().forEach(row -> rows.put(ofUnit.code() + " ", row));
            ofUnit.parts().forEach((name, row) -> rows.put(ofUnit.code() + " " + name, row));
        }
        Map<Subject, Row> byPlant = new HashMap<>();
        for (Questions questions : plants) {
            Subject subject = questions.subject();
            Row row = rows.remove(subject.unitCode() + " "
                    + (subject.componentId() == null ? "" : subject.name().toLowerCase(Locale.ROOT)));
            if (row != null) {
                byPlant.put(subject, agreeing(row, subject));
            }
        }
        rows.values().removeIf(row -> row.isEmpty(PART) && AnswerRows.isUnused(row));
        rows.values()
                .forEach(row -> row.reject(
                        PART,
                        row.isEmpty(PART)
                                ? "An Aggregated Generator Unit answers through its generators, so name one"
                                : "The unit has no generator or site of this name. Add it first, under Units"));
        if (!unit.hasPlant()) {
            found.get(0)
                    .first()
                    .reject(unit.code() + " has no generator or site registered. Add one first, under Units");
        }
        return Optional.of(byPlant).filter(any -> rows.isEmpty() && unit.hasPlant());
    }

    /** Reads a unit's answers. A plant with no row keeps those that it has in {@code earlier}, if any. */
    Optional<Answers> answers(Row first, List<Questions> plants, Map<Subject, Row> rows, Supplier<Form> earlier) {
        List<AnswerRows.Asked> asked = new ArrayList<>();
        Form kept = rows.size() < plants.size() ? earlier.get() : Form.empty();
        boolean givesDuration = rows.values().stream()
                .anyMatch(row -> !row.isEmpty(AnswerColumns.DURATION) && !row.isZero(AnswerColumns.DURATION));
        for (Questions questions : plants) {
            Subject subject = questions.subject();
            Row row = rows.get(subject);
            if (row == null) {
                row = first.standIn(AnswerColumns.fill(new Cells(), questions, kept));
                if (AnswerRows.isBlank(row)) {
                    first.reject(subject.unitCode() + " also needs a row for " + subject.name() + ", " + subject.role()
                            + ", which has no answers yet");
                    continue;
                }
                row = givesDuration ? row.with(AnswerColumns.DURATION, "") : row;
            }
            asked.add(new AnswerRows.Asked(questions, row));
        }
        return asked.size() < plants.size() ? Optional.empty() : new AnswerRows(reading, classes, true).read(asked);
    }

    private Optional<String> unitOf(Row row, Column known) {
        Column naming = row.has(ID) || !row.has(NAME) ? ID : NAME;
        if (!row.has(AnswerColumns.TOTAL.mw())) {
            row.needs(AnswerColumns.EXISTING.mw());
        }
        Optional<String> code = row.require(naming) ? reading.known(known, row.text(naming)) : Optional.empty();
        if (code.isEmpty() && !row.isEmpty(naming)) {
            row.reject(naming, "It is not one of your registered units. Register it first, under Units");
        }
        code.ifPresent(id -> row.requireSame(NAME, known, id));
        return code;
    }

    private Row agreeing(Row row, Subject subject) {
        Technology stated = UnitColumns.technology(
                row, classes, subject.kind(), subject.componentId() != null, subject.technology());
        if (!stated.equals(subject.technology())
                || row.constant(KIND, UnitKind.class)
                        .filter(kind -> kind != subject.kind())
                        .isPresent()) {
            row.reject(
                    subject.name() + " is registered as: " + subject.role()
                            + (subject.technology().describe().isEmpty()
                                    ? ""
                                    : ", " + subject.technology().describe())
                            + ". Its Kind, Technology Class, Combustion and Variable must agree with that, or be changed first under Units");
        }
        return row;
    }
}

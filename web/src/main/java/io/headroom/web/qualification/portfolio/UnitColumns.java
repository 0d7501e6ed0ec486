package io.headroom.web.qualification.portfolio;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Defines, reads and fills the spreadsheet columns that identify a row's unit, generator or site, and its technology.
 */
public final class UnitColumns {
    public static final Column ID = Column.text(
            "Unit ID",
            "Its ID in the market, like GU_400123. A generator or a site has the ID of its unit.",
            "id",
            "unit code",
            "cmu id");
    public static final Column PART = Column.text(
            "Generator or site",
            "Empty in a unit's own row. The name of a generator of an Aggregated Generator Unit, or of a Demand Site.",
            "generator",
            "site",
            "demand site",
            "component",
            "component id");
    public static final Column NAME = Column.text("Name", "The unit's name.", "unit name");
    public static final Column KIND = Column.text(
                    "Kind", "The kind of unit, which cannot change.", "kind of unit", "unit kind", "unit type")
            .choosing(Option.of(List.of(UnitKind.values()), UnitKind::label))
            .spelling("GENERATOR", "gu")
            .spelling("DEMAND_SIDE", "dsu")
            .spelling("AGGREGATED", "agu");
    public static final Column COMBUSTION =
            Column.flag("Combustion", "Yes if a Generator Unit, a generator or a site uses combustion. Empty is No.");
    public static final Column VARIABLE = Column.flag(
            "Variable", "Yes for a variable Generator Unit or generator, such as wind or solar. Empty is No.");

    static final Column METER = Column.text(
            "Meter point",
            "The meter point or connection point of the unit, generator or Demand Site. Optional. A registered site is found by it.",
            "connection point",
            "mprn",
            "meter point reference",
            "reference");
    private static final Column CLASS = Column.text(
            "Technology Class",
            "Of a unit or a generator. An Aggregated Generator Unit and a site have none.",
            "technology",
            "class",
            "generating technology class");

    private UnitColumns() {}

    public static Column technologyClass(List<String> classes) {
        return CLASS.choosing(Option.of(classes));
    }

    /**
     * Reads the technology of a row's plant. Where the file lacks a column, that value stays as it was.
     *
     * @param was the plant's technology before this file, or null for plant that is being registered. The file must
     *     then say whether the plant uses combustion and is variable, since its figures depend on both
     */
    public static Technology technology(
            Row row, Column classes, UnitKind kind, boolean isPart, @Nullable Technology was) {
        boolean generates = kind == (isPart ? UnitKind.AGGREGATED : UnitKind.GENERATOR);
        boolean isSite = isPart && !generates;
        if (kind == UnitKind.AGGREGATED && !isPart) {
            return Technology.NONE;
        }
        if (was == null) {
            if (!isSite) {
                row.require(classes);
            }
            if (generates || isSite) {
                row.needs(COMBUSTION);
            }
            if (generates) {
                row.needs(VARIABLE);
            }
        }
        Technology before = requireNonNullElse(was, Technology.NONE);
        boolean combustion = row.flag(COMBUSTION, before.combustion());
        boolean variable = row.flag(VARIABLE, before.variable());
        if (combustion && !generates && !isSite && row.states(COMBUSTION)) {
            row.reject(COMBUSTION, "Only a Generator Unit, a generator or a Demand Site uses combustion");
        }
        if (variable && !generates && row.states(VARIABLE)) {
            row.reject(VARIABLE, "Only a Generator Unit or a generator is variable");
        }
        // An unchanged Technology Class is accepted even if it is no longer in the list of classes.
        String name = isSite
                ? null
                : row.text(classes).equals(before.technologyClass())
                        ? before.technologyClass()
                        : row.choice(classes).orElse(requireNonNullElse(before.technologyClass(), ""));
        return new Technology(name, combustion && (generates || isSite), variable && generates);
    }

    static Cells cells(Cells cells, Column classes, Technology technology, UnitKind kind, boolean isPart) {
        boolean generates = kind == (isPart ? UnitKind.AGGREGATED : UnitKind.GENERATOR);
        return cells.with(classes, technology.technologyClass())
                .with(COMBUSTION, (generates || isPart) ? technology.combustion() : null)
                .with(VARIABLE, generates ? technology.variable() : null);
    }
}

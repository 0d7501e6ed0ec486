package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.METER;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static java.util.Objects.requireNonNull;

import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the registered generator or site that a row is about by its meter point, which changes less often than its name. */
final class MeterPoints {
    private final Map<String, Map<String, List<Component.Details>>> byUnit = new HashMap<>();
    private final Map<String, Map<String, List<String>>> names = new HashMap<>();

    /**
     * Returns the row with the registered spelling of its meter point, and the registered name if it has none.
     *
     * @param renames whether the upload can rename a generator or site. If not, the row takes the registered name
     */
    Row place(Row written, Unit unit, boolean renames) {
        Row row = named(UnitRows.withoutLocation(written, Optional.of(unit.kind())), unit);
        String meter = row.identifier(METER);
        if (meter.isEmpty()) {
            return row;
        }
        List<Component.Details> found = byUnit.computeIfAbsent(unit.code(), any -> index(unit))
                .getOrDefault(Identifier.loose(meter), List.of());
        boolean own = row.isEmpty(PART)
                && unit.reference() != null
                && Identifier.loose(meter).equals(Identifier.loose(unit.reference()));
        if (own || found.size() != 1) {
            return own ? spelt(row, meter, requireNonNull(unit.reference())) : row;
        }
        Component.Details part = found.get(0);
        String name = row.text(PART);
        if (!name.isEmpty() && !name.equalsIgnoreCase(part.name())) {
            if (unit.components().stream()
                    .anyMatch(other -> other.details().name().equalsIgnoreCase(name))) {
                row.reject(
                        METER,
                        "It is registered for " + part.name() + ", and not for " + name
                                + ". Correct one of the two cells, or change the site on its own page");
                return row;
            }
            if (!renames) {
                row.warn(name + " is read as " + part.name() + ", which has its meter point.");
            }
        }
        return spelt(
                renames && !name.isEmpty() ? row : row.with(PART, part.name()),
                meter,
                requireNonNull(part.reference()));
    }

    /** Asks whether a name that is nearly a registered one means that one. */
    private Row named(Row row, Unit unit) {
        Map<String, List<String>> known = names.computeIfAbsent(
                unit.code(),
                any -> Identifier.index(unit.components().stream()
                        .map(part -> part.details().name())
                        .toList()));
        String meant = row.isEmpty(METER) ? row.knownOrNew(PART, row.text(PART), known) : row.text(PART);
        return meant.equalsIgnoreCase(row.text(PART)) ? row : row.with(PART, meant);
    }

    private static Row spelt(Row row, String meter, String registered) {
        if (!meter.equalsIgnoreCase(registered)) {
            row.warnOnce(
                    "meter points",
                    "Meter points are matched even if they have lost zeros or punctuation: " + meter
                            + " is read as the registered " + registered + ".");
        }
        return row.with(METER, registered);
    }

    private static Map<String, List<Component.Details>> index(Unit unit) {
        return unit.components().stream()
                .map(Component::details)
                .filter(part -> part.reference() != null)
                .collect(Collectors.groupingBy(part -> Identifier.loose(requireNonNull(part.reference()))));
    }
}

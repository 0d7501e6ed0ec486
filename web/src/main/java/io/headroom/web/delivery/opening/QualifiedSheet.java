package io.headroom.web.delivery.opening;

import static io.headroom.web.delivery.opening.OpeningBook.ARHL;
import static io.headroom.web.delivery.opening.OpeningBook.EXISTING;
import static io.headroom.web.delivery.opening.OpeningBook.GROSS_EXISTING;
import static io.headroom.web.delivery.opening.OpeningBook.GROSS_TOTAL;
import static io.headroom.web.delivery.opening.OpeningBook.LIMIT;
import static io.headroom.web.delivery.opening.OpeningBook.ON_TIME;
import static io.headroom.web.delivery.opening.OpeningBook.QUALIFIED;
import static io.headroom.web.delivery.opening.OpeningBook.TOLERANCE;
import static io.headroom.web.delivery.opening.OpeningBook.TOTAL;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Faults;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.PastUnit;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.portfolio.LimitCell;
import io.headroom.web.setup.snapshot.DeRating;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the figures with which units qualified in past auctions, and plans which it adds. */
final class QualifiedSheet {
    /** One unit or generator as it qualified. The part is empty for a unit. */
    record Line(String unit, String part, Size existing, Size total, PastUnit.DeRated deRated) {}

    /** One Capacity Market Unit as it qualified in one auction. */
    record Qualified(String auction, String marketUnit, int years, List<Line> lines) {
        Megawatts grossTotal() {
            return lines.stream().map(line -> line.deRated().grossTotal()).reduce(Megawatts.ZERO, Megawatts::plus);
        }
    }

    private record Key(PastAuction auction, String marketUnit) {}

    private final FileReading reading;
    private final UnitSheets units;
    private final AuctionSheets auctions;

    QualifiedSheet(FileReading reading, UnitSheets units, AuctionSheets auctions) {
        this.reading = reading;
        this.units = units;
        this.auctions = auctions;
    }

    /** {@code awarded} has the MW in each year that a Capacity Market Unit won in an auction, by the auction's name and the unit's ID. */
    List<PlanStep> read(
            List<PastUnit> stored,
            Map<List<String>, Map<CapacityYear, Megawatts>> awarded,
            SaveOpeningPosition.Saver save) {
        Map<Key, PastUnit> known = stored.stream()
                .filter(unit -> !unit.figures().isEmpty())
                .collect(Collectors.toMap(
                        unit -> new Key(
                                auctions.after(unit.auction()),
                                unit.marketUnit().code()),
                        unit -> unit));
        known.forEach((key, unit) -> unit.sizes()
                .orElseThrow()
                .plants()
                .forEach(plant -> misfit(key.auction(), plant.subject().technology(), plant.total())
                        .ifPresent(misfit ->
                                reading.fileFaults().add(key.marketUnit() + " was imported before. " + misfit))));
        Map<Key, List<Row>> byUnit = new LinkedHashMap<>();
        for (Row row : OpeningBook.rows(reading, QUALIFIED)) {
            Optional<OpeningUnit> unit = units.unit(row.identifier(ID).toUpperCase(Locale.ROOT));
            if (row.require(ID) && unit.isEmpty()) {
                row.reject(
                        ID,
                        "It is not a unit that is registered or on the sheet Units. For a combination, give a row for each of its units");
            }
            auctions.of(row)
                    .ifPresent(auction -> unit.ifPresent(found -> byUnit.computeIfAbsent(
                                    new Key(auction, found.marketUnit()), any -> new ArrayList<>())
                            .add(row)));
        }
        List<PlanStep> steps = new ArrayList<>();
        byUnit.forEach((key, rows) -> {
            Map<CapacityYear, Megawatts> won =
                    awarded.getOrDefault(List.of(key.auction().name(), key.marketUnit()), Map.of());
            Qualified read = qualified(key, rows, Math.max(1, Math.min(Limits.YEARS, won.size())));
            if (won.isEmpty()) {
                rows.get(0).reject(key.marketUnit() + " has no award in this auction");
            } else if (Collections.max(won.values()).isAbove(read.grossTotal())) {
                rows.get(0)
                        .reject(
                                GROSS_TOTAL,
                                key.marketUnit() + " won " + Collections.max(won.values())
                                        + " MW in this auction, which is more than the " + read.grossTotal()
                                        + " MW that it qualified for");
            }
            steps.add(step(rows.get(0), read, known.get(key), save));
        });
        return steps;
    }

    private static PlanStep step(Row row, Qualified read, @Nullable PastUnit stored, SaveOpeningPosition.Saver save) {
        Megawatts total = read.grossTotal();
        if (stored == null) {
            return new PlanStep(
                            row.number(),
                            new Effect("Add qualified figures", "qualification", "recorded", true),
                            read.marketUnit())
                    .noting("In " + read.auction() + ": "
                            + read.lines().stream()
                                    .map(line -> (line.part().isEmpty() ? line.unit() : line.part()) + " from "
                                            + line.existing().mw() + " MW to "
                                            + line.total().mw() + " MW")
                                    .collect(Collectors.joining("; ")))
                    .showing(new Cells().with(GROSS_TOTAL, total))
                    .doing(() -> save.qualified(read));
        }
        if (!stored.figures().stream()
                .map(PastUnit.DeRated::grossTotal)
                .reduce(Megawatts.ZERO, Megawatts::plus)
                .equals(total)) {
            row.reject(
                    read.marketUnit() + " was imported with other figures for this auction, which cannot be replaced");
        }
        return new PlanStep(row.number(), Effect.none("qualification"), read.marketUnit())
                .showing(new Cells().with(GROSS_TOTAL, total));
    }

    private Qualified qualified(Key key, List<Row> rows, int years) {
        Map<String, Line> lines = new LinkedHashMap<>();
        for (Row row : rows) {
            OpeningUnit unit =
                    units.unit(row.identifier(ID).toUpperCase(Locale.ROOT)).orElseThrow();
            Line line = line(row, unit, years);
            unit.plant(line.part())
                    .ifPresentOrElse(
                            technology -> misfit(key.auction(), technology, line.total())
                                    .ifPresent(row::reject),
                            () -> row.reject(
                                    PART,
                                    unit.registration().kind() == UnitKind.AGGREGATED
                                            ? "Name one of the unit's generators"
                                            : "Only an Aggregated Generator Unit qualifies by its parts. Leave it empty"));
            if (lines.put(unit.code() + " " + line.part().toLowerCase(Locale.ROOT), line) != null) {
                row.reject("This plant comes twice for this auction");
            }
        }
        return new Qualified(key.auction().name(), key.marketUnit(), years, List.copyOf(lines.values()));
    }

    private static Line line(Row row, OpeningUnit unit, int years) {
        Stream.of(TOTAL, GROSS_TOTAL).forEach(row::require);
        BigDecimal onTime = row.number(ON_TIME, Measure.HOURS);
        BigDecimal factor = unit.registration().kind() == UnitKind.DEMAND_SIDE
                ? requireNonNullElse(row.number(ARHL, Measure.FACTOR), BigDecimal.ONE)
                : null;
        Size total = new Size(mw(row, TOTAL), onTime, LimitCell.read(row, LIMIT, years), factor);
        Size existing = mw(row, EXISTING).isZero() ? Size.NONE : new Size(mw(row, EXISTING), onTime, List.of(), factor);
        PastUnit.DeRated deRated = new PastUnit.DeRated(
                mw(row, GROSS_EXISTING),
                mw(row, GROSS_TOTAL),
                requireNonNullElse(row.number(TOLERANCE, Measure.FACTOR), BigDecimal.ZERO));
        Faults faults = new Faults();
        faults.addAll("", total.faults(CodeVersion.latest(), "Total"));
        faults.addAll("", existing.faults(CodeVersion.latest(), "Existing"));
        faults.factor("", "The Increase Tolerance", deRated.increaseTolerance());
        faults.upTo("", "Gross existing MW", deRated.grossExisting().decimal(), Limits.PLANT_MW, " MW");
        faults.list().forEach(fault -> row.reject(fault.message()));
        if (existing.mw().isAbove(total.mw())) {
            row.reject(TOTAL, "It includes the Existing MW, so it cannot be less");
        }
        if (deRated.grossExisting().isAbove(deRated.grossTotal())
                || deRated.grossTotal().isAbove(total.mw().plus(total.mw()))) {
            row.reject(GROSS_TOTAL, "It must be at least the Gross existing MW, and is the Total MW after de-rating");
        }
        // Otherwise what was already built would count as delivered.
        if (existing.mw().isZero() != deRated.grossExisting().isZero()) {
            row.reject(
                    existing.mw().isZero() ? EXISTING : GROSS_EXISTING,
                    "Give both the Existing MW and the Gross existing MW, or neither");
        }
        return new Line(unit.code(), row.text(PART), existing, total, deRated);
    }

    /** Says why a plant could not be assessed with an auction's curves, if it has any. */
    private static Optional<String> misfit(PastAuction auction, Technology technology, Size total) {
        if (auction.deRating() == null) {
            return Optional.empty();
        }
        Optional<DeRatingCurve> curve = Json.read(auction.deRating(), DeRating.class)
                .value()
                .curve(requireNonNullElse(technology.technologyClass(), ""));
        if (curve.isEmpty()) {
            return Optional.of(auction.name() + " has no curve for " + technology.technologyClass());
        }
        return Optional.of("The curve for " + technology.technologyClass() + " needs its On time hours")
                .filter(any -> curve.get().needsOnTime() && total.maxOnTimeHours() == null);
    }

    private static Megawatts mw(Row row, Column column) {
        return requireNonNullElse(row.megawatts(column), Megawatts.ZERO);
    }
}

package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.delivery.Delivery;
import io.headroom.core.delivery.DeliveryInput;
import io.headroom.core.delivery.Reach;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the JSON input of {@code calc delivery}, and assesses how much of each award has been delivered. */
final class DeliveryJson {
    private static final String DEMAND_SIDE_CLASS = "Demand Side Unit";

    private DeliveryJson() {}

    static Calculation calculate(JsonNode json) {
        List<Fault> faults = new ArrayList<>();
        DeliveryInput input = JsonFields.read(json, "", faults, fields -> {
            DeRatingJson deRating = new DeRatingJson(CalculationKind.version(fields));
            boolean reached = fields.flag("longStopReached");
            return new DeliveryInput(
                    deRating.version(),
                    fields.require("auctions")
                            .objects(
                                    "auctions",
                                    auction -> new DeliveryInput.Awarding(
                                            auction.name("id"),
                                            day(auction, "held")
                                                    .atStartOfDay(CapacityYear.ZONE)
                                                    .toInstant(),
                                            deRating.packIn(auction))),
                    fields.require("units").objects("units", unit -> unit(unit, deRating)),
                    fields.require("entries")
                            .objects(
                                    "entries",
                                    entry -> new DeliveryInput.Entry(
                                            entry.name("id"),
                                            entry.name("auction"),
                                            entry.require("mw").megawatts("mw"),
                                            entry.number("price"),
                                            entry.has("longStopReached") ? entry.flag("longStopReached") : reached,
                                            reduction(entry))),
                    fields.megawatts("awardedExistingMw"));
        });
        CalculationKind.refuseIfAny(faults, input.faults());
        return new DeliveryOutput(input.version(), Delivery.assess(input), Reach.of(input));
    }

    private static DeliveryInput.@Nullable Reduction reduction(JsonFields entry) {
        return entry.has("reducedOn") || entry.has("reducedToMw")
                ? new DeliveryInput.Reduction(
                        day(entry, "reducedOn"), entry.require("reducedToMw").megawatts("reducedToMw"))
                : null;
    }

    private static LocalDate day(JsonFields fields, String name) {
        String text = fields.text(name);
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException unreadable) {
            if (!text.isEmpty()) {
                fields.fault(name, "Expected a date like 2026-03-24, but found \"" + text + "\"");
            }
            return LocalDate.EPOCH;
        }
    }

    /**
     * Reads one unit. The input does not state the kind of unit, so a unit counts as a Demand Side Unit if that is its
     * Technology Class, or if it declares an {@code arhlFactor}.
     */
    private static BuiltUnit unit(JsonFields unit, DeRatingJson deRating) {
        String technologyClass = unit.text("technologyClass");
        Size size = requireNonNullElse(
                unit.require("commissioned").optionalObject("commissioned", deRating::size), Size.NONE);
        BuiltUnit.BuiltAs builtAs =
                new BuiltUnit.BuiltAs(technologyClass, unit.flag("combustion"), unit.flag("technologyChanged"));
        return new BuiltUnit(
                unit.name("id"),
                size.arhlFactor() != null || technologyClass.equals(DEMAND_SIDE_CLASS),
                size,
                unit.require("qualified")
                        .objects(
                                "qualified",
                                as -> new BuiltUnit.Qualified(
                                        as.name("auction"),
                                        builtAs,
                                        as.megawatts("existingMw"),
                                        as.megawatts("totalMw"),
                                        as.megawatts("grossExistingMw"),
                                        Rational.of(as.number("grossFactor")),
                                        requireNonNullElse(as.optionalNumber("increaseTolerance"), BigDecimal.ZERO),
                                        as.whole("maximumCapacityDurationYears", 1))));
    }
}

package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.CurrencyColumn;
import io.headroom.web.platform.upload.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Defines the columns of the offers spreadsheet, writes a unit's rows in the template, and reads a price-quantity pair
 * from an uploaded row.
 */
final class OfferColumns {
    static final Column UNIT = Column.text(
            "Unit ID",
            "The Capacity Market Unit's ID, or its name. Give a row for each pair.",
            "unit",
            "id",
            "cmu",
            "cmu id",
            "capacity market unit");
    static final Column NAME = Column.text("Name", "For your information.");
    private static final Column CAPACITY = Column.text(
                    "Capacity", "Existing or New. Needed only where the unit has both.", "existing or new")
            .choosing(OfferForm.CAPACITY_OPTIONS);
    static final Column MW =
            Column.number("De-rated MW", "The pair's own MW, not a running total.", "mw", "quantity", "quantity mw");
    static final Column PRICE = Column.number(
            "Price",
            "Per de-rated MW per year, in the unit's own currency. A unit with no price in any row is left alone.",
            "price €",
            "price £",
            "price eur",
            "price gbp",
            "price per mw per year");
    private static final Column CURRENCY = CurrencyColumn.of("Optional. It must be the unit's own.");
    static final Column FLEXIBLE = Column.flag(
                    "Flexible",
                    "Yes if the pair can clear in part, and No if only whole (F.8.4.4(a), (b)).",
                    "flexibility")
            .spelling(Form.YES, "flexible")
            .spelling("no", "inflexible");
    private static final Column YEARS = Column.number(
            "Years",
            "The duration. Needed only where New Capacity can be offered for more than one.",
            "duration",
            "duration years");
    private static final Column LIMITS = Column.text("Limits", "For your information.");
    static final List<Column> COLUMNS = List.of(UNIT, NAME, CAPACITY, MW, PRICE, CURRENCY, FLEXIBLE, YEARS, LIMITS);
    static final Map<String, Column> BY_FIELD = Map.of("capacity", CAPACITY, "mw", MW, "price", PRICE, "years", YEARS);

    private OfferColumns() {}

    static Stream<Cells> rows(OfferingUnit offeringUnit) {
        OfferLimits limits = offeringUnit.limits();
        Function<CapacityPair.Capacity, Cells> row = capacity -> new Cells()
                .with(UNIT, offeringUnit.unit().code())
                .with(NAME, offeringUnit.unit().name())
                .with(CAPACITY, capacity.label())
                .with(CURRENCY, Formats.label(limits.currency()))
                .with(
                        LIMITS,
                        capacity == CapacityPair.Capacity.NEW
                                ? "Up to " + limits.netNew() + " MW, "
                                        + limits.newCap().step().result() + " and "
                                        + Formats.of(limits.maximumCapacityDurationYears(), "year")
                                : limits.firmOfferRequirement() + " to " + limits.netExisting() + " MW, up to "
                                        + limits.existingCap().step().result()
                                        + (limits.existingYears() > 1
                                                ? " and " + limits.existingYears() + " years"
                                                : ""));
        if (!offeringUnit.offered().isEmpty()) {
            return offeringUnit.offered().stream()
                    .map(line -> row.apply(line.capacity())
                            .with(MW, line.pair().mw())
                            .with(PRICE, line.pair().price())
                            .with(FLEXIBLE, line.pair().flexible())
                            .with(YEARS, line.pair().years()));
        }
        return Stream.concat(
                Stream.of(row.apply(CapacityPair.Capacity.EXISTING)
                                .with(MW, limits.netExisting())
                                .with(YEARS, 1))
                        .filter(any -> offeringUnit.hasExisting()),
                Stream.of(row.apply(CapacityPair.Capacity.NEW)
                                .with(MW, limits.netNew())
                                .with(YEARS, limits.maximumCapacityDurationYears()))
                        .filter(any -> offeringUnit.hasNew()));
    }

    static Cells shown(CapacityPair line, OfferingUnit offeringUnit) {
        return new Cells()
                .with(CAPACITY, line.capacity().label())
                .with(MW, line.pair().mw())
                .with(
                        "Price per MW a year",
                        offeringUnit.limits().currency().show(line.pair().price()))
                .with("Can clear in part", line.pair().flexible())
                .with("Duration (years)", line.pair().years());
    }

    static CapacityPair pair(Row written, OfferingUnit offeringUnit) {
        Row row = written.withoutZeros(List.of(YEARS));
        Currency currency = offeringUnit.limits().currency();
        row.constant(CURRENCY, Currency.class)
                .filter(stated -> stated != currency)
                .ifPresent(stated -> row.reject(
                        CURRENCY,
                        offeringUnit.unit().code() + " offers in "
                                + Formats.label(currency).toLowerCase(Locale.ROOT)));
        if (row.isEmpty(PRICE)) {
            row.reject(PRICE, "It is empty. Give a price, or delete the row if you are not offering it");
        }
        Stream.of(MW, FLEXIBLE).forEach(row::require);
        if (offeringUnit.hasBoth()) {
            row.require(CAPACITY);
        }
        CapacityPair.Capacity capacity = row.constant(CAPACITY, CapacityPair.Capacity.class)
                .orElse(offeringUnit.hasExisting() ? CapacityPair.Capacity.EXISTING : CapacityPair.Capacity.NEW);
        if (capacity == CapacityPair.Capacity.NEW && offeringUnit.newMayLastYears()) {
            row.require(YEARS);
        }
        return new CapacityPair(
                capacity,
                new Offer.Pair(
                        requireNonNullElse(
                                row.number(PRICE, currency == Currency.EUR ? Measure.EURO : Measure.STERLING),
                                BigDecimal.ZERO),
                        requireNonNullElse(row.megawatts(MW), Megawatts.ZERO),
                        row.flag(FLEXIBLE, false),
                        requireNonNullElse(row.years(YEARS), 1)));
    }
}

package io.headroom.web.offer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.auction.Auction;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.files.Measure;
import io.headroom.web.form.Form;
import io.headroom.web.form.Option;
import io.headroom.web.page.Formats;
import io.headroom.web.table.Cells;
import io.headroom.web.table.Column;
import io.headroom.web.table.CurrencyColumn;
import io.headroom.web.table.Matching;
import io.headroom.web.table.Reading;
import io.headroom.web.table.Row;
import io.headroom.web.upload.Importer;
import io.headroom.web.upload.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@ApplicationScoped
class OfferImport {
    private static final Column UNIT = Column.text(
            "Unit ID",
            "The Capacity Market Unit's ID, or its name. Give a row for each pair.",
            "unit",
            "id",
            "cmu",
            "cmu id",
            "capacity market unit");
    private static final Column NAME = Column.text("Name", "For your information.");
    private static final Column CAPACITY = Column.text(
                    "Capacity", "Existing or New. Needed only where the unit has both.", "existing or new")
            .choosing(OfferForm.CAPACITY_OPTIONS);
    private static final Column MW =
            Column.number("De-rated MW", "The pair's own MW, not a running total.", "mw", "quantity", "quantity mw");
    private static final Column PRICE = Column.number(
            "Price",
            "Per de-rated MW per year, in the unit's own currency. A unit with no price in any row is left alone.",
            "price €",
            "price £",
            "price eur",
            "price gbp",
            "price per mw per year");
    private static final Column CURRENCY = CurrencyColumn.of("Optional. It must be the unit's own.");
    private static final Column FLEXIBLE = Column.flag(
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
    private static final List<Column> COLUMNS =
            List.of(UNIT, NAME, CAPACITY, MW, PRICE, CURRENCY, FLEXIBLE, YEARS, LIMITS);
    private static final Map<String, Column> BY_FIELD =
            Map.of("capacity", CAPACITY, "mw", MW, "price", PRICE, "years", YEARS);

    private record Line(Row row, CapacityPair pair) {}

    private final AuctionGate gate;
    private final Applications applications;
    private final Entrants entrants;
    private final SubmitOffer submit;

    OfferImport(AuctionGate gate, Applications applications, Entrants entrants, SubmitOffer submit) {
        this.gate = gate;
        this.applications = applications;
        this.entrants = entrants;
        this.submit = submit;
    }

    /** The action is that of reading, for the template, or of submitting. */
    Importer open(Actor actor, Action action, long auctionId) {
        Auction auction = gate.before(actor, action, auctionId);
        return new Importer() {
            @Override
            public Page page() {
                String offers = "/auctions/" + auctionId + "/offers";
                return new Page(
                        "Upload offers",
                        auction.name(),
                        "One row for each pair, up to five for a unit. Confirming submits each offer that differs from the one that stands, with a receipt of its own."
                                + " A unit that is not in the file keeps its offer. The file holds your prices, so keep it safe.",
                        offers + "/upload",
                        offers,
                        "Your offers");
            }

            @Override
            public List<Column> columns() {
                return COLUMNS;
            }

            @Override
            public List<Cells> current() {
                return entrants.own(actor, auction).stream()
                        .flatMap(OfferImport::rows)
                        .toList();
            }

            @Override
            public Plan plan(Reading reading) {
                return OfferImport.this.plan(actor, reading, entrants.own(actor, auction));
            }

            @Override
            public void lock() {
                applications.lockOwn(gate.share(actor, Action.SUBMIT_OFFER, auctionId), actor.companies());
            }
        };
    }

    private static Stream<Cells> rows(Entrant entrant) {
        OfferLimits limits = entrant.limits();
        Function<CapacityPair.Capacity, Cells> row = capacity -> new Cells()
                .with(UNIT, entrant.unit().code())
                .with(NAME, entrant.unit().name())
                .with(CAPACITY, capacity.label())
                .with(CURRENCY, Formats.label(limits.currency()))
                .with(
                        LIMITS,
                        capacity == CapacityPair.Capacity.NEW
                                ? "Up to " + limits.netNew() + " MW, "
                                        + limits.newCap().step().result() + " and "
                                        + Formats.of(limits.maximumCapacityDurationYears(), "year")
                                : limits.firmOfferRequirement() + " to " + limits.netExisting() + " MW, up to "
                                        + limits.existingCap().step().result());
        if (!entrant.offered().isEmpty()) {
            return entrant.offered().stream()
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
                        .filter(any -> entrant.hasExisting()),
                Stream.of(row.apply(CapacityPair.Capacity.NEW)
                                .with(MW, limits.netNew())
                                .with(YEARS, limits.maximumCapacityDurationYears()))
                        .filter(any -> entrant.hasNew()));
    }

    private Plan plan(Actor actor, Reading reading, List<Entrant> own) {
        Map<String, Entrant> byCode =
                own.stream().collect(Collectors.toMap(entrant -> entrant.unit().code(), entrant -> entrant));
        Column units = UNIT.choosing(
                Option.of(
                        own,
                        entrant -> entrant.unit().code(),
                        entrant -> entrant.unit().label()),
                option -> List.of(
                        requireNonNull(byCode.get(option.value())).unit().name()));
        Map<String, List<Row>> byUnit = new LinkedHashMap<>();
        for (Row row : reading.table(COLUMNS)) {
            Stream.of(MW, PRICE, FLEXIBLE).forEach(row::needs);
            if (row.require(UNIT)) {
                units.optionFor(row.text(UNIT))
                        .ifPresentOrElse(
                                code -> byUnit.computeIfAbsent(code, key -> new ArrayList<>())
                                        .add(row),
                                () -> row.reject(UNIT, "It is not one of your units that qualified in this auction"));
            }
        }
        if (Column.plain(reading.form().value(Matching.headingField(FLEXIBLE))).contains("inflex")) {
            reading.flaws()
                    .add(
                            "A column about being inflexible cannot be read as Flexible, since Yes would mean No. Rename it, and turn its answers round");
        }
        List<Plan.Step> steps = new ArrayList<>();
        if (reading.lacksColumn()) {
            return new Plan("", steps);
        }
        byUnit.forEach((code, rows) ->
                step(actor, reading, requireNonNull(byCode.remove(code)), rows).ifPresent(steps::add));
        List<String> lacking = byCode.values().stream()
                .filter(entrant -> entrant.hasCapacity() && !entrant.hasValidOffer())
                .map(entrant -> entrant.unit().code())
                .sorted()
                .toList();
        if (!lacking.isEmpty()) {
            reading.notes()
                    .add("These units have no valid offer, and are not in the file: " + String.join(", ", lacking)
                            + ".");
        }
        return new Plan("Offered (de-rated MW)", steps);
    }

    private Optional<Plan.Step> step(Actor actor, Reading reading, Entrant entrant, List<Row> rows) {
        Row first = rows.get(0);
        String unit = entrant.unit().label();
        if (rows.stream().allMatch(row -> row.isEmpty(PRICE))) {
            return Optional.of(new Plan.Step(
                    first.number(),
                    "No price",
                    unit,
                    entrant.offered().isEmpty()
                            ? "It still has no offer"
                            : "Its offer stands. To withdraw it, use its own page",
                    "",
                    null));
        }
        int faults = reading.flaws().count();
        // A sorted sheet may have moved the rows, and the prices give their order anyway.
        List<Line> lines = rows.stream()
                .map(row -> new Line(row, pair(row, entrant)))
                .sorted(Comparator.comparing(line -> line.pair().pair().price()))
                .toList();
        if (reading.flaws().count() > faults) {
            return Optional.empty();
        }
        List<CapacityPair> pairs = lines.stream().map(Line::pair).toList();
        for (Fault fault : entrant.limits().faults(pairs)) {
            Matcher cell = Pattern.compile("pairs\\[(\\d+)]\\.(\\w+)").matcher(fault.path());
            if (cell.matches()) {
                lines.get(Integer.parseInt(cell.group(1)))
                        .row()
                        .reject(BY_FIELD.getOrDefault(cell.group(2), MW), fault.withClause());
            } else {
                first.reject(entrant.unit().code() + ": " + fault.withClause());
            }
        }
        if (reading.flaws().count() > faults) {
            return Optional.empty();
        }
        String described = describe(pairs, entrant);
        String mw = pairs.stream()
                .map(line -> line.pair().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus)
                .toString();
        if (described.equals(describe(entrant.offered(), entrant))) {
            return Optional.of(Plan.Step.unchanged(first, unit, mw));
        }
        long id = entrant.application().id();
        String revision = "" + entrant.revision();
        return Optional.of(new Plan.Step(
                first.number(),
                entrant.offered().isEmpty() ? "Submit" : "Replace",
                unit,
                described
                        + (entrant.offered().isEmpty()
                                ? ""
                                : "\nIn place of version " + revision + ":\n" + describe(entrant.offered(), entrant)),
                mw,
                () -> submit.run(actor, id, revision, pairs)));
    }

    private static CapacityPair pair(Row row, Entrant entrant) {
        Currency currency = entrant.limits().currency();
        row.constant(CURRENCY, Currency.class)
                .filter(stated -> stated != currency)
                .ifPresent(stated -> row.reject(
                        CURRENCY,
                        entrant.unit().code() + " offers in "
                                + Formats.label(currency).toLowerCase(Locale.ROOT)));
        if (row.isEmpty(PRICE)) {
            row.reject(PRICE, "It is empty. Give a price, or delete the row if you are not offering it");
        }
        Stream.of(MW, FLEXIBLE).forEach(row::require);
        if (entrant.hasBoth()) {
            row.require(CAPACITY);
        }
        CapacityPair.Capacity capacity = row.constant(CAPACITY, CapacityPair.Capacity.class)
                .orElse(entrant.hasExisting() ? CapacityPair.Capacity.EXISTING : CapacityPair.Capacity.NEW);
        if (capacity == CapacityPair.Capacity.NEW && entrant.mayLastYears()) {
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

    private static String describe(List<CapacityPair> pairs, Entrant entrant) {
        return pairs.stream()
                .map(line -> line.capacity().label() + ", " + line.pair().mw() + " MW at "
                        + entrant.limits().currency().show(line.pair().price())
                        + " per MW a year" + (line.pair().flexible() ? ", flexible, " : ", inflexible, ")
                        + Formats.of(line.pair().years(), "year"))
                .collect(Collectors.joining("\n"));
    }
}

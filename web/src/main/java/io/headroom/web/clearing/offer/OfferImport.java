package io.headroom.web.clearing.offer;

import static io.headroom.web.clearing.offer.OfferColumns.BY_FIELD;
import static io.headroom.web.clearing.offer.OfferColumns.COLUMNS;
import static io.headroom.web.clearing.offer.OfferColumns.FLEXIBLE;
import static io.headroom.web.clearing.offer.OfferColumns.MW;
import static io.headroom.web.clearing.offer.OfferColumns.PRICE;
import static io.headroom.web.clearing.offer.OfferColumns.UNIT;
import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Batch;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Matching;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Imports a participant's spreadsheet of offers for one auction. Each offer that differs from the unit's current offer
 * is submitted with its own receipt; a unit that is not in the file keeps its offer.
 */
@ApplicationScoped
class OfferImport {
    private record Line(Row row, CapacityPair pair) {}

    private final AuctionGate gate;
    private final Applications applications;
    private final OfferingUnits offeringUnits;
    private final SubmitOffer submit;

    OfferImport(AuctionGate gate, Applications applications, OfferingUnits offeringUnits, SubmitOffer submit) {
        this.gate = gate;
        this.applications = applications;
        this.offeringUnits = offeringUnits;
        this.submit = submit;
    }

    /**
     * Opens the import for an auction. The action to authorise is reading offers when the template is downloaded, and
     * submitting an offer when a file is uploaded.
     */
    Importer open(Actor actor, Action action, long auctionId) {
        Auction auction = gate.before(actor, action, auctionId);
        return new Importer() {
            @Override
            public Page page() {

                return new Page(
                        "Upload offers",
                        auction.name(),
                        "One row for each pair, up to five for a unit. Confirming submits each offer that differs from the one that stands, with a receipt of its own."
                                + " A unit that is not in the file keeps its offer. The file holds your prices, so keep it safe.",
                        Links.offerUpload(auctionId),
                        Links.ownOffers(auctionId),
                        "Your offers");
            }

            @Override
            public List<Column> columns() {
                return COLUMNS;
            }

            @Override
            public List<Cells> current() {
                return offeringUnits.own(actor, auction).stream()
                        .flatMap(OfferColumns::rows)
                        .toList();
            }

            @Override
            public Plan plan(FileReading reading) {
                return OfferImport.this.plan(
                        new Batch<>(offers -> submit.all(actor, auctionId, offers)),
                        reading,
                        offeringUnits.own(actor, auction));
            }

            @Override
            public void lock() {
                applications.lockOwn(gate.share(actor, Action.SUBMIT_OFFER, auctionId), actor.companies());
            }
        };
    }

    private Plan plan(Batch<SubmitOffer.Given> batch, FileReading reading, List<OfferingUnit> own) {
        Map<String, OfferingUnit> byCode = own.stream()
                .collect(Collectors.toMap(offeringUnit -> offeringUnit.unit().code(), offeringUnit -> offeringUnit));
        Column units = UNIT.choosing(
                Option.of(
                        own,
                        offeringUnit -> offeringUnit.unit().code(),
                        offeringUnit -> offeringUnit.unit().label()),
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
            reading.fileFaults()
                    .add(
                            "A column about being inflexible cannot be read as Flexible, since Yes would mean No. Rename it, and turn its answers round");
        }
        List<Plan.Step> steps = new ArrayList<>();
        if (reading.lacksColumn()) {
            return new Plan("", steps);
        }
        byUnit.forEach((code, rows) ->
                step(batch, reading, requireNonNull(byCode.remove(code)), rows).ifPresent(steps::add));
        List<String> lacking = byCode.values().stream()
                .filter(offeringUnit -> offeringUnit.hasCapacity() && !offeringUnit.hasValidOffer())
                .map(offeringUnit -> offeringUnit.unit().code())
                .sorted()
                .toList();
        if (!lacking.isEmpty()) {
            reading.notes()
                    .add("These units have no valid offer, and are not in the file: " + String.join(", ", lacking)
                            + ".");
        }
        return new Plan("Offered (de-rated MW)", steps, batch);
    }

    private Optional<Plan.Step> step(
            Batch<SubmitOffer.Given> batch, FileReading reading, OfferingUnit offeringUnit, List<Row> rows) {
        Row first = rows.get(0);
        String unit = offeringUnit.unit().label();
        if (rows.stream().allMatch(row -> row.isEmpty(PRICE))) {
            return Optional.of(new Plan.Step(
                    first.number(),
                    "No price",
                    unit,
                    offeringUnit.offered().isEmpty()
                            ? "It still has no offer"
                            : "Its offer stands. To withdraw it, use its own page",
                    "",
                    null));
        }
        int faults = reading.fileFaults().count();
        // The user may have sorted the sheet, so the pairs are ordered by price and not by row.
        List<Line> lines = rows.stream()
                .map(row -> new Line(row, OfferColumns.pair(row, offeringUnit)))
                .sorted(Comparator.comparing(line -> line.pair().pair().price()))
                .toList();
        if (reading.fileFaults().count() > faults) {
            return Optional.empty();
        }
        List<CapacityPair> pairs = lines.stream().map(Line::pair).toList();
        for (Fault fault : offeringUnit.limits().faults(pairs)) {
            Matcher cell = Pattern.compile("pairs\\[(\\d+)]\\.(\\w+)").matcher(fault.path());
            if (cell.matches()) {
                lines.get(Integer.parseInt(cell.group(1)))
                        .row()
                        .reject(BY_FIELD.getOrDefault(cell.group(2), MW), fault.withClause());
            } else {
                first.reject(offeringUnit.unit().code() + ": " + fault.withClause());
            }
        }
        if (reading.fileFaults().count() > faults) {
            return Optional.empty();
        }
        String described = describe(pairs, offeringUnit);
        String mw = pairs.stream()
                .map(line -> line.pair().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus)
                .toString();
        if (described.equals(describe(offeringUnit.offered(), offeringUnit))) {
            return Optional.of(Plan.Step.unchanged(first, unit, mw));
        }

        String revision = "" + offeringUnit.revision();
        return Optional.of(new Plan.Step(
                first.number(),
                offeringUnit.offered().isEmpty() ? "Submit" : "Replace",
                unit,
                described
                        + (offeringUnit.offered().isEmpty()
                                ? ""
                                : "\nIn place of version " + revision + ":\n"
                                        + describe(offeringUnit.offered(), offeringUnit)),
                mw,
                batch.of(new SubmitOffer.Given(offeringUnit.application().id(), pairs))));
    }

    private static String describe(List<CapacityPair> pairs, OfferingUnit offeringUnit) {
        return pairs.stream()
                .map(line -> line.capacity().label() + ", " + line.pair().mw() + " MW at "
                        + offeringUnit.limits().currency().show(line.pair().price())
                        + " per MW a year" + (line.pair().flexible() ? ", flexible, " : ", inflexible, ")
                        + Formats.of(line.pair().years(), "year"))
                .collect(Collectors.joining("\n"));
    }
}

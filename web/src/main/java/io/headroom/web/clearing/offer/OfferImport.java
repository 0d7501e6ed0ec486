package io.headroom.web.clearing.offer;

import static io.headroom.web.clearing.offer.OfferColumns.BY_FIELD;
import static io.headroom.web.clearing.offer.OfferColumns.COLUMNS;
import static io.headroom.web.clearing.offer.OfferColumns.FLEXIBLE;
import static io.headroom.web.clearing.offer.OfferColumns.MW;
import static io.headroom.web.clearing.offer.OfferColumns.PRICE;
import static io.headroom.web.clearing.offer.OfferColumns.UNIT;
import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Slips;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Batch;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Matching;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Imports a participant's spreadsheet of offers for one auction. Each offer that differs from the unit's current offer
 * is submitted with its own receipt; a unit that is not in the file keeps its offer.
 */
@ApplicationScoped
class OfferImport {

    private static final Pattern AUCTION_NAME = Pattern.compile("T-\\d 20\\d\\d/\\d\\d");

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
        if (reading.isExportOf("Capacity Market Unit", "Offer")) {
            reading.warn(
                    "This file is the export of your list of offers. It holds no prices, so it changes nothing. To make offers, fill in the template.");
            return Plan.of(List.of());
        }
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
                reading.known(units, row.text(UNIT))
                        .ifPresentOrElse(
                                code -> {
                                    row.requireSame(OfferColumns.NAME, units, code);
                                    byUnit.computeIfAbsent(code, key -> new ArrayList<>())
                                            .add(row);
                                },
                                () -> row.reject(UNIT, "It is not one of your units that qualified in this auction"));
            }
        }
        reading.titles().stream()
                .flatMap(title -> AUCTION_NAME.matcher(title).results())
                .map(MatchResult::group)
                .filter(named -> own.stream()
                        .limit(1)
                        .anyMatch(unit -> !unit.application().auction().name().contains(named)))
                .forEach(named -> reading.warn("The file's title names " + named + ", which is not this auction."));
        if (Column.plain(reading.form().value(Matching.headingField(FLEXIBLE))).contains("inflex")) {
            reading.fileFaults()
                    .add(
                            "A column about being inflexible cannot be read as Flexible, since Yes would mean No. Rename it, and turn its answers round");
        }
        List<PlanStep> steps = new ArrayList<>();
        if (reading.lacksColumn()) {
            return Plan.of(steps);
        }
        byUnit.forEach((code, rows) ->
                step(batch, reading, requireNonNull(byCode.remove(code)), rows).ifPresent(steps::add));
        List<String> lacking = byCode.values().stream()
                .filter(offeringUnit -> offeringUnit.hasCapacity() && !offeringUnit.hasValidOffer())
                .map(offeringUnit -> offeringUnit.unit().code())
                .sorted()
                .toList();
        if (!lacking.isEmpty()) {
            reading.warn(
                    "These units have no valid offer, and are not in the file: " + String.join(", ", lacking) + ".");
        }
        return Plan.of(steps, batch);
    }

    private Optional<PlanStep> step(
            Batch<SubmitOffer.Given> batch, FileReading reading, OfferingUnit offeringUnit, List<Row> rows) {
        Row first = rows.get(0);
        String unit = offeringUnit.unit().label();
        // A sheet with five rows for each unit has zeros in those that it does not need.
        List<Row> used = rows.stream()
                .filter(row -> !(row.isZero(MW) && (row.isZero(PRICE) || row.isEmpty(PRICE))))
                .toList();
        if (used.size() < rows.size()) {
            reading.note("Rows with 0 MW and no price are passed over.");
        }
        if (used.stream().allMatch(row -> row.isEmpty(PRICE))) {
            return Optional.of(
                    new PlanStep(first.number(), new Effect("No price", "unit", "left out, with no price", false), unit)
                            .noting(
                                    offeringUnit.offered().isEmpty()
                                            ? "It still has no offer"
                                            : "Its offer stands. To withdraw it, use its own page"));
        }
        int faults = reading.fileFaults().count();
        // The user may have sorted the sheet, so the pairs are ordered by price and not by row.
        List<Line> lines = used.stream()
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
        List<Cells> was = offeringUnit.offered().stream()
                .map(pair -> OfferColumns.shown(pair, offeringUnit))
                .toList();
        List<Cells> now = pairs.stream()
                .map(pair -> OfferColumns.shown(pair, offeringUnit))
                .toList();
        boolean same = was.size() == now.size()
                && IntStream.range(0, now.size()).allMatch(i -> now.get(i).sameAs(was.get(i)));
        Effect effect = same
                ? Effect.none("offer")
                : was.isEmpty()
                        ? new Effect("Submit", "offer", "submitted", true)
                        : new Effect("Replace", "offer", "replaced", true);
        List<PlanStep> byPair = IntStream.range(0, Math.max(was.size(), now.size()))
                .mapToObj(i -> new PlanStep(
                                i < now.size() ? lines.get(i).row().number() : 0,
                                i == 0 ? effect : effect.uncounted(),
                                unit)
                        .comparing(
                                was.isEmpty() ? null : i < was.size() ? was.get(i) : new Cells(),
                                i < now.size() ? now.get(i) : new Cells())
                        .warning(
                                i < now.size() && !same
                                        ? Slips.inPrice(
                                                        "The price",
                                                        pairs.get(i).pair().price(),
                                                        offeringUnit.limits().currency())
                                                .stream()
                                                .toList()
                                        : List.of()))
                .toList();
        PlanStep step = byPair.get(0).withParts(byPair.subList(1, byPair.size()));
        return Optional.of(
                same
                        ? step
                        : step.noting(was.isEmpty() ? "" : "In place of version " + offeringUnit.revision())
                                .doing(batch.of(new SubmitOffer.Given(
                                        offeringUnit.application().id(), pairs))));
    }
}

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
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Matching;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.Reading;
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

@ApplicationScoped
class OfferImport {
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
                return entrants.own(actor, auction).stream()
                        .flatMap(OfferColumns::rows)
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
                .map(row -> new Line(row, OfferColumns.pair(row, entrant)))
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

    private static String describe(List<CapacityPair> pairs, Entrant entrant) {
        return pairs.stream()
                .map(line -> line.capacity().label() + ", " + line.pair().mw() + " MW at "
                        + entrant.limits().currency().show(line.pair().price())
                        + " per MW a year" + (line.pair().flexible() ? ", flexible, " : ", inflexible, ")
                        + Formats.of(line.pair().years(), "year"))
                .collect(Collectors.joining("\n"));
    }
}

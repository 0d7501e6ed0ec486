package io.headroom.web.delivery.opening;

import static io.headroom.web.delivery.opening.OpeningBook.AUCTION;
import static io.headroom.web.delivery.opening.OpeningBook.AUCTIONS;
import static io.headroom.web.delivery.opening.OpeningBook.AWARDS;
import static io.headroom.web.delivery.opening.OpeningBook.EARLIER;
import static io.headroom.web.delivery.opening.OpeningBook.EXCHANGE;
import static io.headroom.web.delivery.opening.OpeningBook.FIRST_YEAR;
import static io.headroom.web.delivery.opening.OpeningBook.HELD_ON;
import static io.headroom.web.delivery.opening.OpeningBook.MW;
import static io.headroom.web.delivery.opening.OpeningBook.SHEETS;
import static io.headroom.web.delivery.opening.OpeningBook.YEARS;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.PastAuctions;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.ApprovedRegistrations;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.registration.node.NodeColumn;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.RegisteredPlant;
import io.headroom.web.registration.unit.Registration;
import io.headroom.web.setup.snapshot.NodeAreas;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Imports the operator's workbook of the opening position. It supplies the template, and works out what the file would add. It changes and removes nothing, except that it moves an earlier award to the register. */
@ApplicationScoped
public class OpeningImport {
    private final Nodes nodes;
    private final Companies companies;
    private final Units units;
    private final MarketUnits marketUnits;
    private final ApprovedRegistrations approved;
    private final PlantRegister plants;
    private final ParameterSets parameterSets;
    private final Auctions auctions;
    private final PastAuctions pastAuctions;
    private final Register register;
    private final EarlierAwards earlierAwards;
    private final NodeAreas areas;
    private final SaveOpeningPosition saving;
    private final MarketClock clock;

    OpeningImport(
            Nodes nodes,
            Companies companies,
            Units units,
            MarketUnits marketUnits,
            ApprovedRegistrations approved,
            PlantRegister plants,
            ParameterSets parameterSets,
            Auctions auctions,
            PastAuctions pastAuctions,
            Register register,
            EarlierAwards earlierAwards,
            NodeAreas areas,
            SaveOpeningPosition saving,
            MarketClock clock) {
        this.nodes = nodes;
        this.companies = companies;
        this.units = units;
        this.marketUnits = marketUnits;
        this.approved = approved;
        this.plants = plants;
        this.parameterSets = parameterSets;
        this.auctions = auctions;
        this.pastAuctions = pastAuctions;
        this.register = register;
        this.earlierAwards = earlierAwards;
        this.areas = areas;
        this.saving = saving;
        this.clock = clock;
    }

    public Importer open(Actor actor) {
        actor.require(Action.IMPORT_POSITION);
        return new Opened(actor);
    }

    private final class Opened implements Importer {
        private final Actor actor;

        Opened(Actor actor) {
            this.actor = actor;
        }

        @Override
        public Page page() {
            return new Page(
                    "Upload the opening position",
                    "",
                    "One workbook gives the companies, units and awards that the market had before Headroom. Fill in only the sheets that you need: a later upload can add the rest."
                            + " The awards become register entries, marked as imported, which only the regulator can amend.",
                    Links.openingPosition(),
                    Links.register(),
                    "Capacity and Trade Register");
        }

        @Override
        public List<Column> columns() {
            return List.of();
        }

        @Override
        public List<Part> parts() {
            return SHEETS;
        }

        @Override
        public List<Cells> current() {
            return List.of();
        }

        @Override
        public List<Cells> current(Part part) {
            if (part.equals(AUCTIONS)) {
                return pastAuctions.oldestFirst().stream()
                        .map(auction -> new Cells()
                                .with(AUCTION, auction.name())
                                .with(HELD_ON, auction.heldOn())
                                .with(EXCHANGE, auction.gbpPerEur()))
                        .toList();
            }
            return earlierAwards.notRemoved().stream()
                    .filter(any -> part.equals(AWARDS))
                    .map(award -> new Cells()
                            .with(ID, award.unitCode())
                            .with(AUCTION, award.awardedIn())
                            .with(FIRST_YEAR, award.firstYear())
                            .with(YEARS, award.years())
                            .with(MW, award.mw())
                            .with(EARLIER, "" + award.id()))
                    .toList();
        }

        @Override
        public Plan plan(FileReading reading) {
            SaveOpeningPosition.Saver save = saving.by(actor);
            UnitSheets unitSheets = new UnitSheets(reading, known(), save);
            List<PlanStep> steps = new ArrayList<>(unitSheets.read());
            AuctionSheets auctionSheets = new AuctionSheets(
                    reading,
                    pastAuctions.oldestFirst(),
                    auctions.newestFirst().stream().map(Auction::name).toList(),
                    clock.today());
            steps.addAll(auctionSheets.read(unitSheets::spelt, save));
            List<RegisterEntry> entries =
                    register.search(null, "", Register.NEVER, "").list();
            AwardSheet awards = new AwardSheet(reading, unitSheets, auctionSheets, entries, earlierAwards.notRemoved());
            steps.addAll(awards.read(save));
            Map<List<String>, Map<CapacityYear, Megawatts>> won = new HashMap<>();
            awards.added()
                    .forEach(award -> award.years()
                            .forEach(year -> won.computeIfAbsent(
                                            List.of(award.auction(), award.unit()), any -> new HashMap<>())
                                    .merge(year, award.terms().mw(), Megawatts::plus)));
            for (RegisterEntry entry : entries) {
                RegisterEntry.Imported imported = entry.imported();
                if (imported != null) {
                    PastAuction auction = auctionSheets.after(imported.from().auction());
                    won.computeIfAbsent(List.of(auction.name(), entry.unit().code()), any -> new HashMap<>())
                            .merge(entry.capacityYear(), entry.terms().mw(), Megawatts::plus);
                    if (entry.isNew()
                            && entry.terms().currency() == Currency.GBP
                            && auction.rates() != null
                            && auction.gbpPerEur() == null) {
                        reading.fileFaults()
                                .add(
                                        auction.name()
                                                + " has sterling awards, so its rates need its Pounds to the euro on the sheet Auctions");
                    }
                }
            }
            steps.addAll(new QualifiedSheet(reading, unitSheets, auctionSheets).read(pastAuctions.units(), won, save));
            return Plan.of(finished(steps, awards.added(), save))
                    .showing(
                            List.of(),
                            awards.all().isEmpty()
                                    ? List.of()
                                    : List.of(OpeningTotals.of(awards.all(), awards.added(), areas.lookup())));
        }

        /** Waits for any approval of results, and keeps out changes to units and earlier awards. */
        @Override
        public void lock() {
            register.lockAll();
            nodes.lockList();
            companies.list("order by id").forEach(companies::lock);
        }
    }

    /** Has the last change also finish the import. */
    private static List<PlanStep> finished(
            List<PlanStep> steps, List<PastAward> added, SaveOpeningPosition.Saver save) {
        Set<CapacityYear> years =
                added.stream().flatMap(award -> award.years().stream()).collect(Collectors.toSet());
        IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).work() != null)
                .max()
                .ifPresent(last -> {
                    Runnable own = requireNonNull(steps.get(last).work());
                    steps.get(last).doing(() -> {
                        own.run();
                        save.finish(years, added.size());
                    });
                });
        return steps;
    }

    /** Describes each registered unit at its node in force, where its awards count. */
    private UnitSheets.Known known() {
        List<Unit> all = units.search("", null, false, "").list();
        Set<Long> ids = all.stream().map(Unit::id).collect(Collectors.toSet());
        PlantRecords records = plants.of(ids);
        Map<Long, ApprovedRegistration> inForce = approved.inForce(ids);
        return new UnitSheets.Known(
                NodeColumn.byCode(nodes),
                companies.byName().stream().map(Company::name).toList(),
                Stream.concat(
                                parameterSets.technologyClasses().stream(),
                                all.stream()
                                        .flatMap(unit -> RegisteredPlant.of(unit).stream())
                                        .flatMap(plant -> Stream.ofNullable(
                                                plant.technology().technologyClass())))
                        .toList(),
                all.stream()
                        .map(unit -> {
                            Map<String, Size> sizes = new HashMap<>();
                            RegisteredPlant.of(unit)
                                    .forEach(plant -> records.size(plant.id())
                                            .ifPresent(size -> sizes.put(
                                                    plant.id().componentId() == null ? "" : plant.name(),
                                                    Size.of(size.mw()))));
                            ApprovedRegistration fixed = inForce.get(unit.id());
                            return new OpeningUnit(
                                    Registration.of(unit),
                                    unit.company().name(),
                                    fixed == null ? unit.node() : nodes.findById(fixed.nodeId()),
                                    unit.marketUnit().code(),
                                    sizes);
                        })
                        .toList(),
                marketUnits.codes());
    }
}

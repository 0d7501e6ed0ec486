package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;

import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Batch;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Matching;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.qualification.application.ApplyWithAnswers;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.LapseExceptions;
import io.headroom.web.qualification.application.Questions;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.Snapshots;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Imports a participant's applications for an auction from a spreadsheet. It supplies the upload's template, and works
 * out which applications the file would submit or save as drafts.
 */
@ApplicationScoped
class ApplicationImport {
    private static final String SUBMIT = "submit";

    private final AuctionGate gate;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final OptOuts optOuts;
    private final Companies companies;
    private final Snapshots snapshots;
    private final Assessor assessor;
    private final ApplyWithAnswers apply;
    private final Checks checks;
    private final LapseExceptions lapses;

    ApplicationImport(
            AuctionGate gate,
            MarketUnits marketUnits,
            Applications applications,
            OptOuts optOuts,
            Companies companies,
            Snapshots snapshots,
            Assessor assessor,
            ApplyWithAnswers apply,
            Checks checks,
            LapseExceptions lapses) {
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.optOuts = optOuts;
        this.companies = companies;
        this.snapshots = snapshots;
        this.assessor = assessor;
        this.apply = apply;
        this.checks = checks;
        this.lapses = lapses;
    }

    /** Opens the import. The action is reading, to download the template, or editing, to upload a file. */
    Importer open(Actor actor, Action action, long auctionId) {
        Auction auction = gate.before(actor, action, auctionId);
        if (auction.latest(PackKind.INITIAL).isEmpty()) {
            throw new NotFoundException();
        }
        return new Opened(actor, auction);
    }

    private final class Opened implements Importer {
        private final Actor actor;
        private final Auction auction;
        private final Column classes;
        private final Batch<ApplyWithAnswers.Given> batch;

        Opened(Actor actor, Auction auction) {
            this.actor = actor;
            this.auction = auction;
            this.batch = new Batch<>(given -> apply.all(actor, auction.id(), given));
            this.classes = UnitColumns.technologyClass(
                    snapshots.of(auction.initialPack()).deRating().technologyClasses());
        }

        @Override
        public Page page() {

            return new Page(
                    "Upload applications",
                    auction.name(),
                    "One row for each registered unit, generator and Demand Site. A unit with no answers is left alone. A row replaces the answers of its plant, and a generator or site with no row keeps its own."
                            + " Kind, Technology Class, Combustion and Variable are optional, and must be as registered. Evidence is attached on each application's own page.",
                    Links.applicationUpload(auction.id()),
                    Links.ownApplications(auction.id()),
                    "Your applications");
        }

        @Override
        public List<Column> columns() {
            return AnswerColumns.all(classes);
        }

        @Override
        public List<Setting> settings() {
            return List.of(new Setting(
                    "then",
                    "What should confirming do?",
                    "You see a preview first",
                    List.of(
                            new Option(SUBMIT, "Submit the applications"),
                            new Option("draft", "Only save them as drafts")),
                    ""));
        }

        @Override
        public List<Cells> current() {
            Map<Long, Application> started = started();
            List<Cells> rows = new ArrayList<>();
            for (MarketUnit unit : marketUnits.ownedBy(actor.companies())) {
                Form draft = Form.of(Optional.ofNullable(started.get(unit.id()))
                        .map(Application::draft)
                        .orElse(Map.of()));
                Map<String, String> names = unit.units().stream().collect(Collectors.toMap(Unit::code, Unit::name));
                for (Questions questions :
                        assessor.questionnaire(auction, Subject.of(unit)).all()) {
                    Subject subject = questions.subject();
                    boolean isPart = subject.componentId() != null;
                    Cells cells = new Cells()
                            .with(ID, subject.unitCode())
                            .with(PART, isPart ? subject.name() : null)
                            .with(NAME, names.get(subject.unitCode()))
                            .with(KIND, subject.kind().label())
                            .with(UnitColumns.METER, subject.reference())
                            .with(AnswerColumns.COMBINED, unit.code().equals(subject.unitCode()) ? null : unit.code());
                    rows.add(AnswerColumns.fill(
                            UnitColumns.cells(cells, classes, subject.technology(), subject.kind(), isPart),
                            questions,
                            draft));
                }
            }
            return rows;
        }

        @Override
        public Plan plan(FileReading reading) {
            if (reading.isExportOf("Capacity Market Unit", "Status")) {
                reading.warn(
                        "This file is the export of your list of applications. It holds no answers, so it changes nothing. To give answers, fill in the template.");
                return Plan.of(List.of());
            }
            Map<Long, Application> started = started();
            ApplicationRows rows = new ApplicationRows(reading, classes);
            ApplicationSteps steps = new ApplicationSteps(
                    assessor,
                    lapses,
                    batch,
                    reading.form().is("then", SUBMIT),
                    reading.form().checked(Matching.MORE),
                    optOuts.in(auction).keySet());
            rows.byMarketUnit(marketUnits.ownedBy(actor.companies()))
                    .forEach((unit, found) ->
                            steps.add(started.getOrDefault(unit.id(), new Application(auction, unit)), found, rows));
            return steps.plan(given -> checks.forUpload(auction, given));
        }

        /**
         * Takes the locks in the same order as a submission does: the auction, the applications, then the companies.
         */
        @Override
        public void lock() {
            applications.lockOwn(gate.share(actor, Action.EDIT_APPLICATION, auction.id()), actor.companies());
            actor.companies().stream().sorted().map(companies::findById).forEach(companies::lock);
        }

        private Map<Long, Application> started() {
            return applications.ownedBy(auction, actor.companies()).stream()
                    .collect(Collectors.toMap(
                            application -> application.marketUnit().id(), application -> application));
        }
    }
}

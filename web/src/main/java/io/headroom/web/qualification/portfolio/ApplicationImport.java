package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.upload.Batch;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplyWithAnswers;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.LapseExceptions;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.Questions;
import io.headroom.web.qualification.finding.Check;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private record Given(Application application, Answers answers) {}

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
                    "One row for each registered unit, generator and Demand Site. A unit with no answers is left alone. The answers replace its draft."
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
            Map<String, Unit> units = marketUnits.ownedBy(actor.companies()).stream()
                    .flatMap(unit -> unit.units().stream())
                    .collect(Collectors.toMap(Unit::code, unit -> unit));
            Column known = ID.choosing(
                    Option.of(units.values(), Unit::code, Unit::label),
                    option -> List.of(requireNonNull(units.get(option.value())).name()));
            Map<Long, List<UnitRows>> byMarketUnit =
                    UnitRows.group(reading.table(columns()), row -> unitOf(row, known)).stream()
                            .collect(Collectors.groupingBy(
                                    rows -> requireNonNull(units.get(rows.code()))
                                            .marketUnit()
                                            .id(),
                                    LinkedHashMap::new,
                                    Collectors.toList()));
            Map<Long, Application> started = started();
            Set<Long> optedOut = optOuts.in(auction).keySet();
            List<Plan.Step> steps = new ArrayList<>();
            Map<Integer, Given> given = new HashMap<>();
            byMarketUnit.forEach((id, rows) -> {
                MarketUnit unit = requireNonNull(units.get(rows.get(0).code())).marketUnit();
                Row first = rows.get(0).first();
                if (rows.stream().allMatch(UnitRows::isBlank)) {
                    steps.add(new Plan.Step(first.number(), "No answers", unit.label(), "", "", null));
                } else {
                    asked(unit, rows)
                            .flatMap(new AnswerRows(reading, classes, true)::read)
                            .flatMap(answers -> {
                                Application application = started.getOrDefault(id, new Application(auction, unit));
                                given.put(first.number(), new Given(application, answers));
                                return step(
                                        first,
                                        application,
                                        answers,
                                        reading.form().is("then", SUBMIT),
                                        optedOut.contains(id));
                            })
                            .ifPresent(steps::add);
                }
            });
            return new Plan("Gross De-Rated Capacity (MW)", withFindings(steps, given), batch);
        }

        /** Adds to each step what the checks find in its answers. They are run for the whole file at once. */
        private List<Plan.Step> withFindings(List<Plan.Step> steps, Map<Integer, Given> given) {
            Map<Application, List<Finding>> found = checks.forUpload(
                    auction, given.values().stream().collect(Collectors.toMap(Given::application, Given::answers)));
            return steps.stream()
                    .map(step -> step.work() == null
                            ? step
                            : step.noting(
                                    requireNonNull(found.get(requireNonNull(given.get(step.row()))
                                                    .application()))
                                            .stream()
                                            .map(finding -> finding.check() == Check.WORKING
                                                    ? finding.detail()
                                                    : finding.title() + ": " + finding.detail())
                                            .toList()))
                    .toList();
        }

        /**
         * Takes the locks in the same order as a submission does: the auction, the applications, then the companies.
         */
        @Override
        public void lock() {
            applications.lockOwn(gate.share(actor, Action.EDIT_APPLICATION, auction.id()), actor.companies());
            actor.companies().stream().sorted().map(companies::findById).forEach(companies::lock);
        }

        private Optional<String> unitOf(Row row, Column known) {
            Column naming = row.has(ID) || !row.has(NAME) ? ID : NAME;
            if (!row.has(AnswerColumns.TOTAL.mw())) {
                row.needs(AnswerColumns.EXISTING.mw());
            }
            Optional<String> code = row.require(naming) ? known.optionFor(row.text(naming)) : Optional.empty();
            if (code.isEmpty() && !row.isEmpty(naming)) {
                row.reject(naming, "It is not one of your registered units. Register it first, under Units");
            }
            return code;
        }

        /**
         * Pairs each of the unit's plants with its row. Returns empty unless every plant has a row and every row
         * matches a plant.
         */
        private Optional<List<AnswerRows.Asked>> asked(MarketUnit unit, List<UnitRows> found) {
            Row first = found.get(0).first();
            Map<String, Row> rows = new LinkedHashMap<>();
            for (UnitRows ofUnit : found) {
                ofUnit.own().forEach(row -> rows.put(ofUnit.code() + " ", row));
                ofUnit.parts().forEach((name, row) -> rows.put(ofUnit.code() + " " + name, row));
            }
            List<Questions> all =
                    assessor.questionnaire(auction, Subject.of(unit)).all();
            List<AnswerRows.Asked> asked = new ArrayList<>();
            for (Questions questions : all) {
                Subject subject = questions.subject();
                Row row = rows.remove(subject.unitCode() + " "
                        + (subject.componentId() == null ? "" : subject.name().toLowerCase(Locale.ROOT)));
                if (row == null) {
                    first.reject(unit.code() + " also needs a row for " + subject.name() + ", " + subject.role());
                } else {
                    asked.add(new AnswerRows.Asked(questions, agreeing(row, subject)));
                }
            }
            rows.values().removeIf(row -> row.isEmpty(PART) && AnswerRows.isBlank(row));
            rows.values()
                    .forEach(row -> row.reject(
                            PART,
                            row.isEmpty(PART)
                                    ? "An Aggregated Generator Unit answers through its generators, so name one"
                                    : "The unit has no generator or site of this name. Add it first, under Units"));
            if (!unit.hasPlant()) {
                first.reject(unit.code() + " has no generator or site registered. Add one first, under Units");
            }
            return Optional.of(asked).filter(any -> asked.size() == all.size() && rows.isEmpty() && unit.hasPlant());
        }

        private Row agreeing(Row row, Subject subject) {
            Technology stated = UnitColumns.technology(
                    row, classes, subject.kind(), subject.componentId() != null, subject.technology());
            if (!stated.equals(subject.technology())
                    || row.constant(KIND, UnitKind.class)
                            .filter(kind -> kind != subject.kind())
                            .isPresent()) {
                row.reject(
                        subject.name() + " is registered as: " + subject.role()
                                + (subject.technology().describe().isEmpty()
                                        ? ""
                                        : ", " + subject.technology().describe())
                                + ". Its Kind, Technology Class, Combustion and Variable must agree with that, or be changed first under Units");
            }
            return row;
        }

        private Optional<Plan.Step> step(
                Row row, Application application, Answers answers, boolean submit, boolean optedOut) {
            QualificationFigures figures = assessor.figuresFor(application, answers, false);
            if (!figures.missing().isEmpty()) {
                figures.missing().forEach(row::reject);
                return Optional.empty();
            }
            MarketUnit unit = application.marketUnit();
            String figure = figures.headline().result().replace(" MW", "");
            Optional<Answers> before = submit
                    ? Optional.of(application)
                            .filter(held -> held.status().isLive())
                            .map(Application::submittedAnswers)
                    : assessor.draft(application).answers();
            Optional<List<Listing.Difference>> changes =
                    before.map(held -> AnswerListing.of(answers, auction.codeVersion())
                            .since(AnswerListing.of(held, auction.codeVersion())));

            boolean same = changes.filter(List::isEmpty).isPresent();
            if (same
                    && !(submit
                            && assessor.reissueEffect(
                                            application,
                                            requireNonNull(application.submission())
                                                    .assessment())
                                    .isPresent())) {
                return Optional.of(
                        submit && assessor.draft(application).differsFromSubmission()
                                ? new Plan.Step(
                                        row.number(),
                                        "Reset the draft",
                                        unit.label(),
                                        "These answers stand already. Changes that were never submitted are discarded",
                                        figure,
                                        batch.of(new ApplyWithAnswers.Given(unit.id(), answers, false)))
                                : Plan.Step.unchanged(row, unit.label(), figure));
            }
            List<String> detail = new ArrayList<>(List.of(
                    same
                            ? "The same answers, on the reissued pack"
                            : changes.map(Listing::describe)
                                    .orElseGet(() -> AnswerListing.of(answers, auction.codeVersion())
                                            .summary())));
            if (submit) {
                lapses.wouldLapse(application, answers)
                        .forEach(lapse -> detail.add("This ends its exception: "
                                + lapse.ruling().grant().kind().label() + "."));
            }

            if (submit && optedOut) {
                detail.add("This ends its opt-out.");
            }
            return Optional.of(new Plan.Step(
                    row.number(),
                    !submit ? "Save a draft" : before.isPresent() ? "Submit again" : "Submit",
                    unit.label(),
                    String.join("\n", detail),
                    figure,
                    batch.of(new ApplyWithAnswers.Given(unit.id(), answers, submit))));
        }

        private Map<Long, Application> started() {
            return applications.ownedBy(auction, actor.companies()).stream()
                    .collect(Collectors.toMap(
                            application -> application.marketUnit().id(), application -> application));
        }
    }
}

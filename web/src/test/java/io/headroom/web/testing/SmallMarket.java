package io.headroom.web.testing;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.auction.Offer;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Holding;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.clearing.award.RecordAward;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.clearing.offer.SubmitOffer;
import io.headroom.web.delivery.opening.OpeningImport;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.ProjectPlant;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.SubmitReport;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.qualification.application.ApplyWithAnswers;
import io.headroom.web.registration.company.CreateCompany;
import io.headroom.web.registration.node.ChangeNodes;
import io.headroom.web.registration.plant.ConfirmPlant;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.RegisteredPlant;
import io.headroom.web.registration.unit.RegisterOrChangeUnit;
import io.headroom.web.registration.unit.Registration;
import io.headroom.web.setup.area.AreaDetails;
import io.headroom.web.setup.area.DefineArea;
import io.headroom.web.setup.auction.AuctionDetails;
import io.headroom.web.setup.auction.CreateAuction;
import io.headroom.web.setup.parameters.EditParameters;
import io.headroom.web.setup.parameters.ParameterDrafts;
import io.headroom.web.setup.parameters.PublishParameters;
import io.headroom.web.setup.parameters.Section;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Drives the real actions in a market of its own, which starts empty. A turbine's factor is 0.9 up to 50 MW, 0.88 up to
 * 100 MW and then 0.86. Wind has 0.1 and demand 0.7. The caps are €55,000 and €165,000. Nodes D1 and D2 are in Dublin, and N1
 * is in the North.
 */
@ApplicationScoped
public class SmallMarket {
    public static final Technology TURBINE = new Technology("Gas Turbine", true, false);
    public static final Technology WIND = new Technology("Wind", false, true);
    public static final Technology DEMAND = new Technology("Demand Side Unit", false, false);
    public static final List<String> NODES = List.of("D1", "D2", "N1");

    /** The time between one milestone and the next. */
    public static final Duration STEP = Duration.ofDays(7);

    @Inject
    FrozenClock clock;

    @Inject
    Accounts accounts;

    @Inject
    Companies companies;

    @Inject
    Nodes nodes;

    @Inject
    Units units;

    @Inject
    MarketUnits marketUnits;

    @Inject
    Auctions auctions;

    @Inject
    Applications applications;

    @Inject
    CreateCompany createCompany;

    @Inject
    ChangeNodes changeNodes;

    @Inject
    RegisterOrChangeUnit registerUnit;

    @Inject
    PlantRegister register;

    @Inject
    ConfirmPlant confirmPlant;

    @Inject
    CreateAuction createAuction;

    @Inject
    ParameterDrafts drafts;

    @Inject
    EditParameters editParameters;

    @Inject
    PublishParameters publishParameters;

    @Inject
    DefineArea defineArea;

    @Inject
    ApplyWithAnswers apply;

    @Inject
    OfferingUnits offeringUnits;

    @Inject
    SubmitOffer submitOffer;

    @Inject
    RecordAward recordAward;

    @Inject
    Projects projects;

    @Inject
    SubmitReport submitReport;

    @Inject
    OpeningImport opening;

    /** Runs some steps in one transaction, as a request does. */
    public static <T> T in(Callable<T> work) {
        return QuarkusTransaction.joiningExisting().call(work);
    }

    public static void act(Runnable work) {
        QuarkusTransaction.joiningExisting().run(work);
    }

    /** Creates the demo's logins, a company for each of its two participants, and the nodes. */
    void found() {
        act(() -> {
            Stream.of(DemoLogin.values())
                    .forEach(login -> accounts.persist(new Account(
                            login.subject(),
                            login.fullName(),
                            login.email(),
                            login.role().name(),
                            false)));
            for (DemoLogin owner : List.of(DemoLogin.PARTICIPANT, DemoLogin.PARTICIPANT2)) {
                accounts.withSubject(owner.subject())
                        .orElseThrow()
                        .join(
                                companies.findById(createCompany.run(actor(DemoLogin.ADMINISTRATOR), owner + " Power")),
                                true);
            }
            NODES.forEach(code -> changeNodes.add(
                    actor(DemoLogin.OPERATOR), code, new Node.Details("Node " + code, null, null, null, null)));
        });
    }

    /** Returns a user who confirms, whenever asked, that the offers are unsealed. */
    public Actor actor(DemoLogin login) {
        return in(() ->
                Actor.of(accounts.withSubject(login.subject()).orElseThrow()).confirmingUnsealed());
    }

    /** Returns the participant who owns a unit or a combination. */
    public Actor ownerOf(String code) {
        Actor first = actor(DemoLogin.PARTICIPANT);
        return in(() -> first.actsFor(marketUnit(code).company())) ? first : actor(DemoLogin.PARTICIPANT2);
    }

    /** Registers a unit, or asks to change it, and returns its id. */
    public long unit(
            DemoLogin owner,
            String code,
            String node,
            Technology technology,
            String reference,
            Component.Details... parts) {
        // A unit that has been sold is changed by its new owner.
        Actor actor = in(() -> units.withCode(code).isPresent()) ? ownerOf(code) : actor(owner);
        UnitKind kind = technology.equals(DEMAND)
                ? UnitKind.DEMAND_SIDE
                : technology.equals(Technology.NONE) ? UnitKind.AGGREGATED : UnitKind.GENERATOR;
        return in(() -> registerUnit.run(
                actor,
                actor.companies().iterator().next(),
                new Registration(
                        code,
                        kind,
                        new UnitDetails(code, nodeId(node), technology, false, Currency.EUR, reference),
                        List.of(parts))));
    }

    /** Has the operator confirm every plant of a unit at this size. */
    public void confirm(String code, String mw) {
        act(() -> {
            Unit unit = units.withCode(code).orElseThrow();
            confirmPlant.run(
                    actor(DemoLogin.OPERATOR),
                    unit.id(),
                    ConfirmPlant.revision(unit, register.of(Set.of(unit.id()))),
                    RegisteredPlant.of(unit).stream()
                            .collect(Collectors.toMap(RegisteredPlant::id, plant -> Size.of(Megawatts.of(mw)))),
                    "Its test certificate");
        });
    }

    /** Creates an auction whose applications open now, with its parameters and areas. Its Initial pack is still to be published. */
    public long announce(int startYear, int yearsAhead) {
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        Milestone.REQUIRED.forEach(milestone ->
                dates.put(milestone, clock.now().plus(STEP.multipliedBy(Milestone.REQUIRED.indexOf(milestone) - 1L))));
        return in(() -> {
            long id = createAuction.run(
                    actor(DemoLogin.REGULATOR),
                    new AuctionDetails(new CapacityYear(startYear), yearsAhead, CodeVersion.latest()),
                    dates,
                    null);
            amend(id, any -> parameters());
            Map.of("Dublin", "D", "North", "N")
                    .forEach((name, letter) -> defineArea.save(
                            actor(DemoLogin.OPERATOR),
                            id,
                            null,
                            "",
                            new AreaDetails(
                                    name,
                                    null,
                                    new Area.Amounts(Megawatts.ZERO, Megawatts.of("9000"), Megawatts.ZERO),
                                    NODES.stream()
                                            .filter(node -> node.startsWith(letter))
                                            .map(this::nodeId)
                                            .collect(Collectors.toSet()))));
            return id;
        });
    }

    public void amend(long auctionId, UnaryOperator<Parameters> change) {
        act(() -> {
            Auction auction = auctions.findById(auctionId);
            Actor regulator = actor(DemoLogin.REGULATOR);
            // An edit is saved only if its section differs, so name one that does.
            Parameters before = drafts.values(auction);
            Section section = Stream.of(Section.values())
                    .filter(part -> !part.revision(before).equals(part.revision(change.apply(before))))
                    .findFirst()
                    .orElse(Section.TERMS);
            editParameters.run(regulator, auctionId, section, section.revision(before), change);
            publishParameters.run(regulator, auctionId, drafts.revision(auction), "A correction");
        });
    }

    public Instant dateOf(long auctionId, Milestone milestone) {
        return in(() -> auctions.findById(auctionId).timetable().at(milestone));
    }

    /** Submits an application, and returns its id. */
    public long apply(long auctionId, String code, int years, Function<Subject, Answer> answer) {
        return in(() -> {
            MarketUnit unit = marketUnit(code);
            Answers answers =
                    new Answers(years, Subject.of(unit).stream().map(answer).toList());
            return apply.run(ownerOf(code), auctionId, unit.id(), answers, true).id();
        });
    }

    /** Answers with these sizes, in full, with no run-hour limit and with firm access for all of it. */
    public static Function<Subject, Answer> sized(String existing, String total) {
        return subject -> answer(
                subject,
                size(subject, Megawatts.of(existing), List.of()),
                size(subject, Megawatts.of(total), List.of()),
                Nomination.IN_FULL);
    }

    public static Answer answer(Subject subject, Size existing, Size total, Nomination nomination) {
        Holding holding = existing.mw().isZero()
                ? Holding.NEW
                : total.equals(existing) && nomination.equals(Nomination.IN_FULL) ? Holding.EXISTING : Holding.BOTH;
        return new Answer(
                subject, holding, null, existing, total, nomination, subject.isSite() ? Megawatts.ZERO : total.mw());
    }

    public static Size size(Subject subject, Megawatts mw, List<RunHourLimit> limits) {
        boolean demand = subject.technology().equals(DEMAND);
        return new Size(
                mw,
                demand ? BigDecimal.TEN : null,
                subject.technology().combustion() ? limits : List.of(),
                demand ? BigDecimal.ONE : null);
    }

    public OfferingUnit offering(long applicationId) {
        return in(() -> {
            Application application = applications.findById(applicationId);
            return offeringUnits.own(ownerOf(application.marketUnit().code()), application);
        });
    }

    public void offer(long applicationId, List<CapacityPair> pairs) {
        act(() -> submitOffer.run(
                ownerOf(applications.findById(applicationId).marketUnit().code()),
                applicationId,
                "" + offering(applicationId).revision(),
                pairs));
    }

    public static CapacityPair pair(CapacityPair.Capacity capacity, Megawatts mw, int price, int years) {
        return new CapacityPair(capacity, new Offer.Pair(new BigDecimal(price), mw, true, years));
    }

    public void earlierAward(String code, String node, int startYear, String mw) {
        act(() -> recordAward.add(
                actor(DemoLogin.OPERATOR),
                new RecordAward.Details(
                        code, nodeId(node), new CapacityYear(startYear), 1, Megawatts.of(mw), "An old auction")));
    }

    /** Imports one sheet of the opening position. */
    public void importSheet(String csv) {
        act(() -> {
            FileReading reading = new FileReading(csv.getBytes(StandardCharsets.UTF_8), Form.empty());
            Plan plan = opening.open(actor(DemoLogin.OPERATOR)).plan(reading);
            reading.fileFaults().refuseIfAny();
            plan.changes().forEach(step -> step.work().run());
        });
    }

    /** Reports the size of each plant that the unit's awards of New Capacity cover. */
    public void report(String code, Function<ProjectPlant, Size> size) {
        act(() -> {
            Project project = projects.read(
                    ownerOf(code), Action.REPORT_DELIVERY, marketUnit(code).id());
            submitReport.run(
                    ownerOf(code),
                    project.unit().id(),
                    "" + project.lastReport(),
                    new Answers(
                            1,
                            project.plants().stream()
                                    .map(plant -> Answer.ofSizes(plant.subject(), Size.NONE, size.apply(plant)))
                                    .toList()),
                    "");
        });
    }

    public MarketUnit marketUnit(String code) {
        return in(() -> marketUnits.withCode(code).orElseThrow());
    }

    private long nodeId(String code) {
        return nodes.find("code", code).singleResult().id();
    }

    /** The Demand Curve buys everything that is offered at up to €150,000. */
    private static Parameters parameters() {
        return new Parameters(
                new DeRatingPack(
                        List.of(
                                curve("Gas Turbine", band("50", "0.9"), band("100", "0.88"), band(null, "0.86")),
                                curve("Wind", band(null, "0.1")),
                                curve("Demand Side Unit", band(null, "0.7"))),
                        List.of(
                                new ArhlBand(new BigDecimal(500), new BigDecimal("0.14")),
                                new ArhlBand(new BigDecimal(1500), new BigDecimal("0.43")),
                                new ArhlBand(null, BigDecimal.ONE)),
                        List.of()),
                new AuctionTerms(
                        Megawatts.of("5000"),
                        new BigDecimal(165_000),
                        new BigDecimal(55_000),
                        new BigDecimal("0.86"),
                        BigDecimal.ZERO),
                new DemandCurve(List.of(
                        new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(150_000)),
                        new DemandCurve.Point(Megawatts.of("5000"), new BigDecimal(150_000)))),
                new RateSchedule(List.of(new RateSchedule.Rate(null, new BigDecimal(20_000), new BigDecimal(20_000)))),
                PlantRules.DEFAULT);
    }

    private static DeRatingCurve curve(String technologyClass, DeRatingCurve.Band... bands) {
        return new DeRatingCurve(technologyClass, List.of(), null, List.of(bands));
    }

    private static DeRatingCurve.Band band(String upTo, String factor) {
        return new DeRatingCurve.Band(upTo == null ? null : Megawatts.of(upTo), List.of(new BigDecimal(factor)));
    }
}

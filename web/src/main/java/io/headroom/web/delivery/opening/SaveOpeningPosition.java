package io.headroom.web.delivery.opening;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Fate;
import io.headroom.core.derating.Size;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.PastAuctions;
import io.headroom.persistence.clearing.award.PastUnit;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.clearing.award.OpenAuctions;
import io.headroom.web.clearing.award.RecordAward;
import io.headroom.web.delivery.opening.OpeningBook.State;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RecordAssessment;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.node.ChangeNodes;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.unit.Registration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stores the records of a confirmed opening position, each with its audit event. The upload has checked them, and holds the transaction. */
@ApplicationScoped
class SaveOpeningPosition {
    private static final Action ACTION = Action.IMPORT_POSITION;

    private final EntityManager store;
    private final ChangeNodes changeNodes;
    private final Units units;
    private final PastAuctions pastAuctions;
    private final Register register;
    private final RecordAward earlier;
    private final PlantRegister plants;
    private final Registrations registrations;
    private final Projects projects;
    private final RecordAssessment recordAssessment;
    private final OpenAuctions openAuctions;
    private final MarketClock clock;
    private final AuditTrail audit;

    SaveOpeningPosition(
            EntityManager store,
            ChangeNodes changeNodes,
            Units units,
            PastAuctions pastAuctions,
            Register register,
            RecordAward earlier,
            PlantRegister plants,
            Registrations registrations,
            Projects projects,
            RecordAssessment recordAssessment,
            OpenAuctions openAuctions,
            MarketClock clock,
            AuditTrail audit) {
        this.store = store;
        this.changeNodes = changeNodes;
        this.units = units;
        this.pastAuctions = pastAuctions;
        this.register = register;
        this.earlier = earlier;
        this.plants = plants;
        this.registrations = registrations;
        this.projects = projects;
        this.recordAssessment = recordAssessment;
        this.openAuctions = openAuctions;
        this.clock = clock;
        this.audit = audit;
    }

    Saver by(Actor actor) {
        return new Saver(actor);
    }

    /** Saves one upload. It keeps the id of each record that it meets, since a large file would otherwise look most of them up again. */
    final class Saver {
        private final Actor actor;
        private final Map<String, Long> ids = new HashMap<>();
        private final Set<String> controlled = new HashSet<>();
        private final Map<String, Long> places = new HashMap<>();

        Saver(Actor actor) {
            this.actor = actor;
        }

        void node(String code, Node.Details details) {
            changeNodes.add(actor, code, details);
        }

        void company(String name) {
            Company company = new Company(name);
            store.persist(company);
            audit.record(actor, ACTION, new Change(RecordType.COMPANY, company.id(), "Imported " + name));
        }

        void unit(OpeningUnit given) {
            Registration wanted = given.registration();
            Company company = find(Company.class, "name", given.company());
            MarketUnit own = marketUnit(company, wanted.code(), wanted.details().name());
            Unit unit = Unit.alone(
                    own,
                    wanted.kind(),
                    wanted.details(),
                    find(Node.class, "code", given.node().code()));
            wanted.parts().forEach(unit::add);
            if (!given.marketUnit().equals(wanted.code())) {
                unit.join(
                        controlled.contains(given.marketUnit())
                                ? find(MarketUnit.class, "code", given.marketUnit())
                                : marketUnit(company, given.marketUnit(), given.marketUnit()));
            }
            units.persist(unit);
            store.persist(new ApprovedRegistration(unit.id(), Configuration.of(unit), clock.now()));
            given.sizes().forEach((part, size) -> plants.imported(actor, plant(unit, part), size));
            audit.record(
                    actor,
                    ACTION,
                    new Change(
                            RecordType.UNIT,
                            unit.id(),
                            "Imported " + unit.label() + ", with " + given.commissioned() + " MW commissioned"));
        }

        void sizes(String code, Map<String, Size> sizes) {
            Unit unit = units.withCode(code).orElseThrow();
            sizes.forEach((part, size) -> plants.imported(actor, plant(unit, part), size));
            registrations.control(unit);
            audit.record(
                    actor,
                    ACTION,
                    new Change(
                            RecordType.UNIT, unit.id(), "Imported " + Formats.of(sizes.size(), "commissioned size")));
        }

        void auction(PastAuction given) {
            PastAuction auction = pastAuctions
                    .find("name", given.name())
                    .firstResultOptional()
                    .orElseGet(() -> new PastAuction(given.name(), given.heldOn()));
            auction.complete(given.gbpPerEur(), given.deRating(), given.rates());
            pastAuctions.persist(auction);
            audit.record(
                    actor,
                    ACTION,
                    new Change(
                            RecordType.AWARD,
                            0,
                            "Imported the auction " + auction.name() + ". " + AuctionSheets.describe(auction)));
        }

        void award(PastAward award) {
            MarketUnit holder = find(MarketUnit.class, "code", award.unit());
            if (controlled.add(award.unit())) {
                units.list("code = ?1 or marketUnit = ?2", award.unit(), holder).forEach(registrations::control);
            }
            if (award.earlier() != null) {
                earlier.remove(actor, award.earlier(), "Completed by an import, and now in the register");
            }
            RegisterEntry.Imported from = new RegisterEntry.Imported(
                    place(award.auction(), award.unit()),
                    award.firstYear(),
                    award.longStop(),
                    award.financeDue(),
                    clock.now());
            for (CapacityYear year : award.years()) {
                RegisterEntry entry = new RegisterEntry(
                        from, find(Node.class, "code", award.node().code()), year, award.terms());
                if (award.state() != null && award.state() != State.NOT_DELIVERED) {
                    entry.importedAs(
                            award.delivered(),
                            award.state() == State.PARTLY_DELIVERED
                                    ? null
                                    : award.state() == State.DELIVERED ? Fate.KEPT : Fate.TERMINATED);
                }
                register.persist(entry);
            }
            audit.record(
                    actor,
                    ACTION,
                    new Change(RecordType.DELIVERY, holder.id(), "Imported an award of " + award.describe()));
        }

        void qualified(QualifiedSheet.Qualified given) {
            PastUnit place = place(given.auction(), given.marketUnit());
            List<Subject> subjects = Subject.of(place.marketUnit());
            place.qualified(
                    new Answers(
                            given.years(),
                            given.lines().stream()
                                    .map(line -> Answer.ofSizes(
                                            subjects.stream()
                                                    .filter(subject ->
                                                            subject.unitCode().equals(line.unit())
                                                                    && (subject.componentId() == null
                                                                            ? line.part()
                                                                                    .isEmpty()
                                                                            : subject.name()
                                                                                    .equalsIgnoreCase(line.part())))
                                                    .findFirst()
                                                    .orElseThrow(() -> new Refusal(
                                                            "", "The unit has a change waiting. Rule on that first")),
                                            line.existing(),
                                            line.total()))
                                    .toList()),
                    given.lines().stream().map(QualifiedSheet.Line::deRated).toList());
            audit.record(
                    actor,
                    ACTION,
                    new Change(
                            RecordType.DELIVERY,
                            place.marketUnit().id(),
                            "Imported the figures with which it qualified in " + given.auction()));
        }

        /** Assesses what is partly delivered, where that can now be done, and tells staff of the auctions that count these years. */
        void finish(Set<CapacityYear> years, int awards) {
            store.flush();
            store.clear();
            register.imported().stream()
                    .filter(entry -> entry.isUnfinished() && entry.status() != null)
                    .map(RegisterEntry::unit)
                    .distinct()
                    .flatMap(unit -> projects.find(unit).stream())
                    .filter(project ->
                            project.assessments().isEmpty() && !project.plants().isEmpty())
                    .toList()
                    .forEach(this::assess);
            audit.record(
                    actor,
                    ACTION,
                    new Change(
                            RecordType.AWARD,
                            0,
                            "Imported an opening position with " + Formats.of(awards, "new award")),
                    openAuctions.told(years));
        }

        private void assess(Project project) {
            PlantRecords built = plants.ofAll(List.of(project.unit()));
            recordAssessment.record(
                    project,
                    project.builtTo(plant -> built.built(plant.plant())),
                    project.certifiedUnder(),
                    clock.now(),
                    "Opening position",
                    any -> Cause.ASSESSMENT);
        }

        private MarketUnit marketUnit(Company company, String code, String name) {
            MarketUnit unit = new MarketUnit(company, code, name);
            store.persist(unit);
            ids.put("MarketUnit " + code, unit.id());
            controlled.add(code);
            return unit;
        }

        private PastUnit place(String auction, String unit) {
            long id = places.computeIfAbsent(
                    auction + "\n" + unit,
                    any -> pastAuctions
                            .place(find(PastAuction.class, "name", auction), find(MarketUnit.class, "code", unit))
                            .id());
            return store.find(PastUnit.class, id);
        }

        private <T extends Stored> T find(Class<T> type, String field, String value) {
            return store.getReference(
                    type,
                    ids.computeIfAbsent(
                            type.getSimpleName() + " " + value,
                            any -> store.createQuery(
                                            "select id from " + type.getSimpleName() + " where " + field + " = ?1",
                                            Long.class)
                                    .setParameter(1, value)
                                    .getSingleResult()));
        }
    }

    private static PlantId plant(Unit unit, String part) {
        return new PlantId(
                unit.id(),
                part.isEmpty()
                        ? null
                        : unit.components().stream()
                                .filter(found -> found.details().name().equalsIgnoreCase(part))
                                .findFirst()
                                .orElseThrow(() -> new Refusal("", "The unit has a change waiting. Rule on that first"))
                                .id());
    }
}

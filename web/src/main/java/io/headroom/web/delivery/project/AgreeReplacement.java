package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Replacement;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.Registrations;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The operator agrees, with reasons, that an aggregated unit builds another generator in place of one that qualified. It then counts toward delivery. */
@ApplicationScoped
public class AgreeReplacement {
    private final Projects projects;
    private final Registrations registrations;
    private final PlantRegister register;
    private final DeliveryRecords records;
    private final MarketClock clock;
    private final AuditTrail audit;

    AgreeReplacement(
            Projects projects,
            Registrations registrations,
            PlantRegister register,
            DeliveryRecords records,
            MarketClock clock,
            AuditTrail audit) {
        this.projects = projects;
        this.registrations = registrations;
        this.register = register;
        this.records = records;
        this.clock = clock;
        this.audit = audit;
    }

    /** Lists the generators that qualified with New Capacity. */
    static List<ProjectPlant> replaceable(Project project) {
        return project.plants().stream()
                .filter(plant -> plant.subject().kind() == UnitKind.AGGREGATED
                        && plant.planned().mw().isAbove(plant.existing()))
                .toList();
    }

    /** Lists the unit's other generators, as the operator has approved them. */
    List<Configuration.Part> candidates(Project project) {
        return project.unit().units().stream()
                .filter(unit -> unit.kind() == UnitKind.AGGREGATED)
                .flatMap(unit -> registrations.inForce(unit).stream())
                .flatMap(approved -> approved.parts().stream())
                .filter(part -> project.plants().stream()
                        .noneMatch(plant -> Objects.equals(plant.subject().componentId(), part.componentId())))
                .toList();
    }

    @Transactional
    public void run(Actor actor, long unitId, String revision, String replacedKey, String componentId, String reasons) {
        Project project = projects.lock(actor, Action.AGREE_REPLACEMENT, unitId, revision);
        Subject was = replaceable(project).stream()
                .map(ProjectPlant::subject)
                .filter(subject -> subject.key().equals(replacedKey))
                .findFirst()
                .orElseThrow(() -> new Refusal("plant", "Choose the generator that qualified from the list"));
        Configuration.Part part = candidates(project).stream()
                .filter(found -> componentId.equals("" + found.componentId()))
                .findFirst()
                .orElseThrow(() -> new Refusal("replacement", "Choose the replacement from the list"));
        Refusal.ifAny(obstacles(project, was, part)
                .map(obstacle -> new Fault("replacement", part.details().name() + " " + obstacle))
                .toList());
        records.add(new Replacement(
                unitId,
                requireNonNull(was.componentId()),
                part.componentId(),
                part.details().name(),
                part.details().technology(),
                clock.now()));
        audit.record(
                actor,
                Action.AGREE_REPLACEMENT,
                new Change(
                                RecordType.DELIVERY,
                                unitId,
                                "Agreed that " + part.details().name() + " replaces " + was.name())
                        .because(Reasons.require(reasons, "the replacement")),
                Notification.toCompany(
                        project.unit().company(),
                        "A replacement generator is agreed for "
                                + project.unit().name(),
                        project.path()));
    }

    /** Plant that was already built, or is another unit's, would be paid twice. */
    private Stream<String> obstacles(Project project, Subject was, Configuration.Part part) {
        PlantId plant = new PlantId(was.unitId(), part.componentId());
        PlantRecords known = register.of(Set.of(was.unitId()));
        List<String> obstacles = new ArrayList<>();
        if (project.unit().units().stream()
                .noneMatch(unit -> unit.id() == was.unitId()
                        && unit.component(part.componentId()).isPresent())) {
            obstacles.add("is not a generator of " + was.unitCode());
        }
        if (!known.built(plant).isZero()) {
            obstacles.add("is already recorded as built, at " + known.built(plant) + " MW, so it is not New Capacity");
        }
        known.sharing(plant).stream()
                .filter(other -> !other.plant().equals(was.plant()))
                .findFirst()
                .ifPresent(other ->
                        obstacles.add("has the same meter point as " + other.name() + " of " + other.unitCode()));
        if (!ChangeTechnology.classes(project)
                .contains(part.details().technology().technologyClass())) {
            obstacles.add("has a Technology Class with no curve in the auction that made the award");
        }
        return obstacles.stream();
    }
}

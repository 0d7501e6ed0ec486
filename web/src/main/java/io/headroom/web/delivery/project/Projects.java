package io.headroom.web.delivery.project;

import io.headroom.core.delivery.DeliveryInput;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.DeliveryReports;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Loads a unit's {@link Project}, after checking that the user's role and company allow the action. */
@ApplicationScoped
public class Projects {
    private final MarketUnitGate gate;
    private final Register register;
    private final AwardedCapacity awarded;
    private final NewAwards awards;
    private final ProjectPlants plants;
    private final DeliveryReports reports;
    private final DeliveryRecords records;
    private final Snapshots snapshots;

    Projects(
            MarketUnitGate gate,
            Register register,
            AwardedCapacity awarded,
            NewAwards awards,
            ProjectPlants plants,
            DeliveryReports reports,
            DeliveryRecords records,
            Snapshots snapshots) {
        this.gate = gate;
        this.register = register;
        this.awarded = awarded;
        this.awards = awards;
        this.plants = plants;
        this.reports = reports;
        this.records = records;
        this.snapshots = snapshots;
    }

    /** Loads the project. Answers "not found" unless the unit has an award of New Capacity. */
    public Project read(Actor actor, Action action, long unitId) {
        return of(gate.read(actor, action, unitId));
    }

    Project lock(Actor actor, Action action, long unitId) {
        return of(gate.lock(actor, action, unitId));
    }

    /**
     * Locks and loads the project, and refuses the action if the project has changed since the user saw this revision.
     */
    Project lock(Actor actor, Action action, long unitId, String revision) {
        Project project = lock(actor, action, unitId);
        Conflict.unlessSame(
                revision,
                project.revision(),
                "The unit's reports, awards or dates changed while you had this page open, so nothing was saved. Check it again");
        return project;
    }

    private Project of(MarketUnit unit) {
        List<NewAward> own = awards.of(register.of(unit));
        if (own.isEmpty()) {
            throw new NotFoundException();
        }
        List<Application> applications = own.stream()
                .map(award -> award.first().application())
                .distinct()
                .sorted(Comparator.comparing(
                        application -> application.auction().gateClosure()))
                .toList();
        List<TechnologyChange> changes = records.technologyChanges(unit);
        return new Project(
                unit,
                own,
                applications.stream()
                        .map(Application::auction)
                        .map(auction -> new DeliveryInput.Awarding(
                                auction.name(),
                                auction.gateClosure(),
                                snapshots.of(auction.initialPack()).deRating()))
                        .toList(),
                plants.of(applications, changes),
                awarded.asExisting(applications.stream()
                        .flatMap(application -> application.qualifiedAnswers().codes(unit.code()).stream())
                        .collect(Collectors.toSet())),
                reports.newestFirst(unit),
                records.assessments(unit),
                changes);
    }
}

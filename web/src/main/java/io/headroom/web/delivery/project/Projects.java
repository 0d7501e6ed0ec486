package io.headroom.web.delivery.project;

import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.DeliveryReports;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.registration.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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

    Projects(
            MarketUnitGate gate,
            Register register,
            AwardedCapacity awarded,
            NewAwards awards,
            ProjectPlants plants,
            DeliveryReports reports,
            DeliveryRecords records) {
        this.gate = gate;
        this.register = register;
        this.awarded = awarded;
        this.awards = awards;
        this.plants = plants;
        this.reports = reports;
        this.records = records;
    }

    /** Loads the project. Answers "not found" unless the unit has an award of New Capacity. */
    public Project read(Actor actor, Action action, long unitId) {
        return of(gate.read(actor, action, unitId));
    }

    public Project lock(Actor actor, Action action, long unitId) {
        return of(gate.lock(actor, action, unitId));
    }

    /**
     * Locks and loads the project, and refuses the action if the project has changed since the user saw this revision.
     */
    public Project lock(Actor actor, Action action, long unitId, String revision) {
        Project project = lock(actor, action, unitId);
        Conflict.unlessSame(
                revision,
                project.revision(),
                "The unit's reports, awards or dates changed while you had this page open, so nothing was saved. Check it again");
        return project;
    }

    private Project of(MarketUnit unit) {
        return find(unit).orElseThrow(NotFoundException::new);
    }

    /** Loads the project, if the unit has an award of New Capacity. The caller must already have checked who is asking. */
    public Optional<Project> find(MarketUnit unit) {
        List<NewAward> own = awards.of(register.of(unit));
        if (own.isEmpty()) {
            return Optional.empty();
        }
        List<ProjectPlants.InAuction> qualifications = plants.qualifications(own);
        List<TechnologyChange> changes = records.technologyChanges(unit);
        Set<String> codes = new HashSet<>(Set.of(unit.code()));
        qualifications.forEach(in ->
                in.plants().forEach(plant -> codes.add(plant.answer().subject().unitCode())));
        return Optional.of(new Project(
                unit,
                own,
                qualifications.stream().map(ProjectPlants.InAuction::auction).toList(),
                ProjectPlants.of(qualifications, changes, records.replacements(unit)),
                awarded.asExisting(codes),
                reports.newestFirst(unit),
                records.assessments(unit),
                changes,
                records.setAside(unit)));
    }
}

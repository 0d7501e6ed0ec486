package io.headroom.web.delivery.project;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** The operator records, with reasons, that a plant is being built in a different Technology Class (J.5.4). */
@ApplicationScoped
class ChangeTechnology {
    private final Projects projects;
    private final DeliveryRecords records;
    private final MarketClock clock;
    private final AuditTrail audit;

    ChangeTechnology(Projects projects, DeliveryRecords records, MarketClock clock, AuditTrail audit) {
        this.projects = projects;
        this.records = records;
        this.clock = clock;
        this.audit = audit;
    }

    /** The Technology Classes that have a de-rating curve in the pack of every auction that awarded the unit. */
    static List<String> classes(Project project) {
        return project.auctions().stream()
                .limit(1)
                .flatMap(first -> first.pack().technologyClasses().stream())
                .filter(name -> project.auctions().stream()
                        .allMatch(auction -> auction.pack().curve(name).isPresent()))
                .toList();
    }

    /** Records the change (J.5.4), which takes effect with the next report that is certified. */
    @Transactional
    void run(
            Actor actor,
            long unitId,
            String revision,
            String plantKey,
            String technologyClass,
            boolean combustion,
            String reasons) {
        Project project = projects.lock(actor, Action.RECORD_TECHNOLOGY, unitId, revision);
        ProjectPlant chosen = project.plants().stream()
                .filter(found -> found.subject().key().equals(plantKey))
                .findFirst()
                .orElseThrow(() -> new Refusal("plant", "Choose the plant from the list"));
        Subject plant = chosen.subject();
        Technology technology =
                new Technology(technologyClass, combustion, plant.technology().variable());
        if (!classes(project).contains(technologyClass) || chosen.isBuiltAs(technologyClass)) {
            throw new Refusal(
                    "technologyClass",
                    "Choose a Technology Class other than " + plant.technology().technologyClass());
        }
        records.add(new TechnologyChange(
                unitId, plant, technology, clock.now(), Reasons.require(reasons, "the change (J.5.4)")));
        audit.record(
                actor,
                Action.RECORD_TECHNOLOGY,
                new Change(
                                RecordType.DELIVERY,
                                unitId,
                                "Recorded a change of " + plant.name() + " from "
                                        + plant.technology().describe() + " to " + technology.describe())
                        .because(reasons));
    }
}

package io.headroom.web.delivery.project;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.plant.PlantRegister;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The operator certifies a participant's delivery report, or returns the report with reasons. */
@ApplicationScoped
public class RuleOnReport {
    private final Projects projects;
    private final RecordAssessment recordAssessment;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final PlantRegister register;

    RuleOnReport(
            Projects projects,
            RecordAssessment recordAssessment,
            MarketClock clock,
            AuditTrail audit,
            PlantRegister register) {
        this.projects = projects;
        this.recordAssessment = recordAssessment;
        this.clock = clock;
        this.audit = audit;
        this.register = register;
    }

    @Transactional
    public void certify(Actor actor, long unitId, String revision, CodeVersion version, String reasons) {
        Project project = projects.lock(actor, Action.CERTIFY_DELIVERY, unitId, revision);
        DeliveryReport report = pending(project);
        if (!version.canBindAuction()) {
            throw new Refusal("", "Delivery cannot be assessed under a proposal");
        }
        if (version != project.version()) {
            Reasons.require(reasons, "assessing it under another version of the Code");
        }
        Answers sizes = project.asNowRecorded(report.sizes());
        for (Answer plant : sizes.all()) {
            if (plant.subject().technology().combustion()
                    && report.sizes()
                            .about(plant.subject())
                            .filter(reported -> !reported.subject().technology().combustion())
                            .isPresent()) {
                throw new Refusal(
                        "",
                        plant.subject().name()
                                + " is now recorded as combustion plant, and this report was not asked for its run-hour limits. Return it");
            }
        }
        if (project.goesBeyondQualified(sizes)) {
            Reasons.require(reasons, "certifying more than the unit qualified with. Say which evidence shows it");
        }
        Map<PlantId, Size> built = new LinkedHashMap<>();
        sizes.all().forEach(plant -> built.put(plant.subject().plant(), plant.total()));
        register.certified(actor, built, report.number());
        Instant now = clock.now();
        DeliveryAssessment certificate = recordAssessment.record(
                project,
                sizes,
                new DeliveryAssessment.Rule(version, version != CodeVersion.latest()),
                now,
                "Report " + report.number() + " certified",
                any -> Cause.ASSESSMENT);
        report.rule(now, actor.name(), reasons, certificate);

        audit.record(
                actor,
                Action.CERTIFY_DELIVERY,
                new Change(
                                RecordType.DELIVERY,
                                unitId,
                                "Certified report " + report.number() + " under " + version.label()
                                        + ". Commissioned Capacity is " + certificate.commissionedCapacity() + " MW")
                        .because(reasons.isEmpty() ? null : reasons),
                ruledOn(report));
    }

    @Transactional
    public void sendBack(Actor actor, long unitId, String revision, String reasons) {
        DeliveryReport report = pending(projects.lock(actor, Action.CERTIFY_DELIVERY, unitId, revision));
        report.rule(clock.now(), actor.name(), Reasons.require(reasons, "returning the report"), null);

        audit.record(
                actor,
                Action.CERTIFY_DELIVERY,
                new Change(RecordType.DELIVERY, unitId, "Returned report " + report.number()).because(reasons),
                ruledOn(report));
    }

    private static Notification ruledOn(DeliveryReport report) {
        MarketUnit unit = report.marketUnit();
        return Notification.toCompany(
                unit.company(),
                "The System Operators have ruled on report " + report.number() + " for " + unit.name(),
                Links.deliveryReport(unit.id(), report.number()));
    }

    private static DeliveryReport pending(Project project) {
        return Optional.ofNullable(project.pending())
                .orElseThrow(() -> new Refusal("", "No report is waiting for a ruling"));
    }
}

package io.headroom.web.delivery.project;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.delivery.project.DeliveryReports;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.delivery.evidence.AttachDeliveryEvidence;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;

/** A participant reports the commissioned size of each of a unit's plants, for the operator to certify. */
@ApplicationScoped
public class SubmitReport {
    private final Projects projects;
    private final DeliveryReports reports;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final EvidenceStore evidence;
    private final AttachDeliveryEvidence attach;

    SubmitReport(
            Projects projects,
            DeliveryReports reports,
            MarketClock clock,
            AuditTrail audit,
            EvidenceStore evidence,
            AttachDeliveryEvidence attach) {
        this.projects = projects;
        this.reports = reports;
        this.clock = clock;
        this.audit = audit;
        this.evidence = evidence;
        this.attach = attach;
    }

    /** Attaches a file, if there is one, and submits the report. Neither is saved without the other. */
    @Transactional
    DeliveryReport run(
            Actor actor, long unitId, String revision, Answers sizes, String note, Optional<EvidenceUpload> file) {
        file.ifPresent(upload -> attach.run(actor, unitId, upload));
        return run(actor, unitId, revision, sizes, note);
    }

    /** Submits a report, which gives the total commissioned so far. The revision is the number of the latest report that
     * the participant has seen.
     */
    @Transactional
    public DeliveryReport run(Actor actor, long unitId, String revision, Answers sizes, String note) {
        Project project = projects.lock(actor, Action.REPORT_DELIVERY, unitId);
        Conflict.unlessSame(
                revision,
                project.lastReport(),
                "Report " + project.lastReport()
                        + " was submitted while you had this page open, so nothing was sent from it. Go on only if yours is the later");
        if (!project.isOpen()) {
            throw new Refusal(
                    "",
                    project.plants().isEmpty()
                            ? Project.FIGURES_MISSING
                            : "Every award has been terminated, so there is nothing to report on");
        }
        Instant now = clock.now();
        if (project.awards().stream().anyMatch(award -> award.isDue(now) && project.awaitsRulingFor(award))) {
            throw new Refusal(
                    "",
                    "Report " + project.lastReport()
                            + " came before a Long Stop Date that has now passed, and a late one must not replace it. Wait for its ruling");
        }
        Answers recorded = project.asNowRecorded(sizes);
        project.assess(recorded, project.version(), now);
        DeliveryReport report =
                new DeliveryReport(project.unit(), project.lastReport() + 1, recorded, note, now, actor.name());
        String receipt = ReportReceipt.of(report, evidence.ofDelivery(project.unit()));
        report.receipted(receipt, Digest.of(receipt));
        reports.persist(report);
        audit.record(
                actor,
                Action.REPORT_DELIVERY,
                new Change(
                        RecordType.DELIVERY,
                        unitId,
                        "Submitted report " + report.number() + ", with the receipt " + report.reference()),
                Notification.toRole(
                        Role.OPERATOR,
                        "A report of delivery has come for " + project.unit().name(),
                        Links.deliveryReport(unitId, report.number())));
        return report;
    }
}

package io.headroom.web.delivery.correction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.delivery.project.SetAside;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.clearing.award.OpenAuctions;
import io.headroom.web.delivery.award.AwardLog;
import io.headroom.web.delivery.award.AwardRef;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RecordAssessment;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.plant.PlantRegister;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The regulator sets aside, with reasons, a delivery certificate, a certificate of Substantial Financial Completion, or an award's settlement. */
@ApplicationScoped
public class SetAsideDelivery {
    private final Projects projects;
    private final Register register;
    private final RoomForAwards room;
    private final RecordAssessment recordAssessment;
    private final DeliveryRecords records;
    private final PlantRegister plants;
    private final AwardLog log;
    private final OpenAuctions openAuctions;
    private final MarketClock clock;
    private final AuditTrail audit;

    SetAsideDelivery(
            Projects projects,
            Register register,
            RoomForAwards room,
            RecordAssessment recordAssessment,
            DeliveryRecords records,
            PlantRegister plants,
            AwardLog log,
            OpenAuctions openAuctions,
            MarketClock clock,
            AuditTrail audit) {
        this.projects = projects;
        this.register = register;
        this.room = room;
        this.recordAssessment = recordAssessment;
        this.records = records;
        this.plants = plants;
        this.log = log;
        this.openAuctions = openAuctions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Returns the sizes that were in force before a report was certified. */
    static Answers before(Project project, DeliveryReport report) {
        long certificate = requireNonNull(report.certificate()).id();
        return project.assessments().stream()
                .filter(assessment -> assessment.id() < certificate)
                .findFirst()
                .map(DeliveryAssessment::sizes)
                .orElseGet(project::nothingBuilt);
    }

    /** Sets aside the certificate in force. The unit goes back to the sizes that it had before. */
    @Transactional
    public void certificate(Actor actor, long unitId, String revision, String reasons) {
        Project project = projects.lock(actor, Action.CORRECT_RECORD, unitId, revision);
        DeliveryReport report = project.certificates().stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("", "No certificate is in force"));
        DeliveryAssessment certificate = requireNonNull(report.certificate());
        for (NewAward award : project.awards()) {
            Settlement settlement = award.settlement();
            if (settlement != null
                    && settlement.assessmentId() != null
                    && settlement.assessmentId() > certificate.id()) {
                throw new Refusal(
                        "",
                        "The Long Stop Date of " + award.name()
                                + " was confirmed on this certificate. Set that aside first");
            }
        }
        Instant now = clock.now();
        records.add(new SetAside(
                report.id(), null, now, actor.name(), Reasons.require(reasons, "setting the certificate aside")));
        recordAssessment.record(
                project,
                before(project, report),
                project.certifiedUnder(),
                now,
                "Certificate of report " + report.number() + " set aside",
                any -> Cause.SET_ASIDE);
        plants.certificateSetAside(
                actor,
                certificate.sizes().subjects().stream().map(Subject::plant).collect(Collectors.toSet()),
                report.number(),
                reasons);
        String title = "A certificate of " + project.unit().name() + " has been set aside";
        Link link = Links.deliveryReport(unitId, report.number());
        audit.record(
                actor,
                Action.CORRECT_RECORD,
                new Change(RecordType.DELIVERY, unitId, "Set aside the certificate of report " + report.number())
                        .because(reasons),
                Notification.toCompany(project.unit().company(), title, link),
                Notification.toRole(Role.OPERATOR, title, link));
    }

    @Transactional
    public void finance(Actor actor, AwardRef ref, String reasons) {
        NewAward award = ref.lock(projects, actor, Action.CORRECT_RECORD).award(ref.key());
        if (award.events().financeCertificate() == null || !award.isOpen()) {
            throw new Refusal("", "No such certificate is in force, or the award has been settled");
        }
        log.record(
                actor,
                Action.CORRECT_RECORD,
                award,
                log.step(
                        actor,
                        award,
                        Kind.FINANCE_SET_ASIDE,
                        Reasons.require(reasons, "setting the certificate aside")),
                "Set aside the certificate of Substantial Financial Completion");
    }

    /** Gives the award back its MW, and cancels the charge. It can then be extended, or settled again. */
    @Transactional
    public void settlement(Actor actor, AwardRef ref, String reasons) {
        actor.require(Action.CORRECT_RECORD);
        register.lockAll();
        Project project = ref.lock(projects, actor, Action.CORRECT_RECORD);
        NewAward award = project.award(ref.key());
        Settlement settlement = Optional.ofNullable(award.settlement())
                .orElseThrow(() -> new Refusal("", "The award has no settlement in force"));
        Instant now = clock.now();
        records.add(
                new SetAside(null, settlement.id(), now, actor.name(), Reasons.require(reasons, "setting it aside")));
        records.add(log.step(actor, award, Kind.ENDING_SET_ASIDE, reasons));
        List<RegisterEntry> risen = award.entries().stream()
                .filter(entry -> entry.terms().mw().isAbove(entry.mw()))
                .toList();
        award.entries().forEach(entry -> entry.restore(now));
        room.require(risen);
        recordAssessment.again(project, now, "Settlement of " + award.name() + " set aside");
        String title = "The settlement of an award to " + award.unit().name() + " has been set aside";
        audit.record(
                actor,
                Action.CORRECT_RECORD,
                AwardLog.change(
                        award,
                        "Set aside the settlement. It gets back " + settlement.terminated() + " MW, and the charge of "
                                + Formats.euro(settlement.charge()) + " is cancelled",
                        reasons),
                openAuctions.told(
                        risen.stream().map(RegisterEntry::capacityYear).toList(),
                        Notification.toCompany(award.unit().company(), title, award.path()),
                        Notification.toRole(Role.OPERATOR, title, award.path())));
    }
}

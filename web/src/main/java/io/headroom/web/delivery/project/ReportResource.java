package io.headroom.web.delivery.project;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.delivery.evidence.AttachDeliveryEvidence;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.PrintedReceipt;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages on which a participant reports what it has commissioned, and the page of each report, on which the
 * operator certifies or returns the report.
 */
@Path("/")
@Produces(Site.HTML)
public class ReportResource {
    private static final List<CodeVersion> VERSIONS =
            Stream.of(CodeVersion.values()).filter(CodeVersion::canBindAuction).toList();

    @CheckedTemplate(basePath = "delivery/project")
    static class Templates {
        static native TemplateInstance edit(Project project, DeliveryStatement statement, Form form);

        static native TemplateInstance preview(DeliveryStatement statement);

        static native TemplateInstance check(Project project, Listing sizes, DeliveryStatement statement, Form form);

        static native TemplateInstance report(
                Project project,
                DeliveryReport report,
                Listing sizes,
                @Nullable DeliveryStatement statement,
                List<NewAward> late,
                List<Option> versions,
                boolean beyond,
                List<Evidence> files,
                Form form);
    }

    private final Viewer viewer;
    private final Site site;
    private final Projects projects;
    private final SubmitReport submit;
    private final RuleOnReport rule;
    private final MarketClock clock;
    private final EvidenceStore evidence;

    ReportResource(
            Viewer viewer,
            Projects projects,
            SubmitReport submit,
            RuleOnReport rule,
            MarketClock clock,
            EvidenceStore evidence,
            Site site) {
        this.viewer = viewer;
        this.site = site;
        this.projects = projects;
        this.submit = submit;
        this.rule = rule;
        this.clock = clock;
        this.evidence = evidence;
    }

    @GET
    @Path("delivery/{id}/report")
    @Guarded(Action.REPORT_DELIVERY)
    public TemplateInstance edit(@RestPath long id) {
        Project project = own(id);
        return editPage(project, ReportForm.write(project));
    }

    @POST
    @Path("delivery/{id}/report")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.REPORT_DELIVERY)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        return submit(own(id), Form.posted(posted), Optional.empty());
    }

    /** Takes the check page, which can carry a file of evidence. */
    @POST
    @Path("delivery/{id}/report/send")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.REPORT_DELIVERY)
    public Response send(@RestPath long id, MultipartFormDataInput posted) {
        Project project = own(id);
        Form form = Form.posted(posted);
        return submit(
                project,
                form,
                EvidenceUpload.ifChosen(
                        form,
                        posted,
                        AttachDeliveryEvidence.purpose("Sent with report " + (project.lastReport() + 1))));
    }

    @GET
    @Path("delivery/{id}/reports/{number}/receipt.json")
    @Guarded(Action.READ_DELIVERY)
    public Response receipt(@RestPath long id, @RestPath int number) {
        DeliveryReport report =
                projects.read(viewer.actor(), Action.READ_DELIVERY, id).report(number);
        return Download.json(
                Optional.ofNullable(report.receipt()).orElseThrow(NotFoundException::new), report.reference());
    }

    @GET
    @Path("delivery/{id}/reports/{number}/receipt.pdf")
    @Guarded(Action.READ_DELIVERY)
    public Response pdf(@RestPath long id, @RestPath int number) {
        DeliveryReport report =
                projects.read(viewer.actor(), Action.READ_DELIVERY, id).report(number);
        return new PrintedReceipt(
                        "Report of delivery received",
                        report.marketUnit().label(),
                        List.of(
                                Map.entry("Receipt", report.reference()),
                                PrintedReceipt.received(report.submittedAt()),
                                Map.entry("Submitted by", report.submittedBy()),
                                Map.entry(
                                        "SHA-256 of the JSON receipt",
                                        Optional.ofNullable(report.digest()).orElseThrow(NotFoundException::new))),
                        List.of(
                                "The System Operators certify the report, or return it with their reasons. Only a certified report counts toward an award.",
                                "An award is complete once 90% of it is certified as delivered (G.3.1.8). Otherwise it is reduced or terminated at its Long Stop Date."),
                        ReportForm.listing(report.sizes()).groups())
                .download(site, report.reference());
    }

    private Response submit(Project project, Form form, Optional<EvidenceUpload> file) {
        long id = project.unit().id();
        if (form.pressed("refresh")) {
            return Response.ok(editPage(project, form)).build();
        }
        Answers sizes = ReportForm.read(form, project);
        String note = form.entry("note", "the note").optionalParagraphs();
        return form.submit(
                () -> form.pressed("submit")
                        ? Redirect.to(
                                Links.deliveryReport(
                                        id,
                                        submit.run(viewer.actor(), id, form.revision(), sizes, note, file)
                                                .number()),
                                "The report is with the System Operators. Its receipt is below.")
                        : Response.ok(Templates.check(
                                        project,
                                        ReportForm.listing(sizes),
                                        DeliveryStatement.of(
                                                project, sizes, project.assess(sizes, project.version(), clock.now())),
                                        form))
                                .build(),
                () -> editPage(project, form),
                () -> ReportForm.write(own(id)).set("note", form.value("note")));
    }

    @POST
    @Path("delivery/{id}/report/preview")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.REPORT_DELIVERY)
    public TemplateInstance preview(@RestPath long id, MultivaluedMap<String, String> posted) {
        return Templates.preview(ReportForm.preview(Form.posted(posted), own(id), clock.now()));
    }

    @GET
    @Path("delivery/{id}/reports/{number}")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@RestPath long id, @RestPath int number) {
        return page(id, number, Form.empty());
    }

    @POST
    @Path("delivery/{id}/reports/{number}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CERTIFY_DELIVERY)
    public Response rule(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        CodeVersion version = form.entry("version", "the Code version").constant(VERSIONS);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("return")) {
                        rule.sendBack(viewer.actor(), id, form.revision(), reasons);
                        return Redirect.to(Links.project(id), "The report is returned.");
                    }
                    if (!form.pressed("certify")) {
                        return Response.ok(page(id, number, form)).build();
                    }
                    if (!form.is("shown", version.name())) {
                        throw new Refusal(
                                "version",
                                "The figures that you saw were under another version, so nothing was certified. They are now shown under this one");
                    }
                    rule.certify(viewer.actor(), id, form.revision(), version, reasons);
                    return Redirect.to(
                            Links.project(id), "The report is certified, and the register has each entry's status.");
                },
                () -> page(id, number, form));
    }

    private Project own(long id) {
        return projects.read(viewer.actor(), Action.REPORT_DELIVERY, id);
    }

    private TemplateInstance editPage(Project project, Form form) {
        if (project.plants().isEmpty()) {
            throw new Refusal("", Project.FIGURES_MISSING);
        }
        return Templates.edit(project, ReportForm.preview(form, project, clock.now()), form);
    }

    /**
     * Shows a report. Figures are calculated only for a report that awaits a ruling; a certified report shows the
     * figures that were recorded.
     */
    private TemplateInstance page(long id, int number, Form form) {
        Project project = projects.read(viewer.actor(), Action.READ_DELIVERY, id);
        DeliveryReport report = project.report(number);
        CodeVersion version = VERSIONS.stream()
                .filter(option -> form.is("version", option.name()))
                .findFirst()
                .orElse(project.version());
        boolean waiting = report.equals(project.pending());
        DeliveryAssessment certificate = report.certificate();
        Answers sizes = waiting
                ? project.asNowRecorded(report.sizes())
                : certificate == null ? report.sizes() : certificate.sizes();
        return Templates.report(
                project,
                report,
                ReportForm.listing(sizes),
                waiting
                        ? DeliveryStatement.of(project, sizes, version, clock.now())
                        : certificate == null ? null : DeliveryStatement.of(certificate),
                project.awards().stream()
                        .filter(award -> waiting && award.isDue(report.submittedAt()))
                        .toList(),
                Option.of(VERSIONS, CodeVersion::label),
                waiting && project.goesBeyondQualified(sizes),
                evidence.ofDelivery(project.unit()),
                form.set("version", version).revision(project.revision()));
    }
}

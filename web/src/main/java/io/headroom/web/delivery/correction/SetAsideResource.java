package io.headroom.web.delivery.correction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.delivery.award.AwardAddress;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.decision.DecideApplication;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the pages on which the regulator sets something aside. Each says what will follow, and asks for reasons. */
@Path("/")
@Produces(Site.HTML)
public class SetAsideResource {
    @CheckedTemplate(basePath = "delivery/correction")
    static class Templates {
        static native TemplateInstance setAside(
                String what, MarketUnit unit, Link back, List<String> follows, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate applications;
    private final Projects projects;
    private final SetAsideDecision decisions;
    private final SetAsideDelivery delivery;

    SetAsideResource(
            Viewer viewer,
            ApplicationGate applications,
            Projects projects,
            SetAsideDecision decisions,
            SetAsideDelivery delivery) {
        this.viewer = viewer;
        this.applications = applications;
        this.projects = projects;
        this.decisions = decisions;
        this.delivery = delivery;
    }

    @GET
    @Path("queue/{id}/set-aside")
    @Guarded(Action.SET_ASIDE_DECISION)
    public TemplateInstance decisionPage(@RestPath long id) {
        return ofDecision(id, Form.empty());
    }

    @POST
    @Path("queue/{id}/set-aside")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SET_ASIDE_DECISION)
    public Response decision(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    decisions.run(viewer.actor(), id, form.revision(), reasons);
                    return Redirect.to(
                            Links.casePage(id), "The decision is set aside. The System Operators must decide again.");
                },
                () -> ofDecision(id, form));
    }

    @GET
    @Path("delivery/{id}/certificate/set-aside")
    @Guarded(Action.CORRECT_RECORD)
    public TemplateInstance certificatePage(@RestPath long id) {
        return ofCertificate(id, Form.empty());
    }

    @POST
    @Path("delivery/{id}/certificate/set-aside")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CORRECT_RECORD)
    public Response certificate(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    delivery.certificate(viewer.actor(), id, form.revision(), reasons);
                    return Redirect.to(Links.project(id), "The certificate is set aside.");
                },
                () -> ofCertificate(id, form));
    }

    @GET
    @Path(AwardAddress.PATH + "/finance/set-aside")
    @Guarded(Action.CORRECT_RECORD)
    public TemplateInstance financePage(@BeanParam AwardAddress at) {
        return ofFinance(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/finance/set-aside")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CORRECT_RECORD)
    public Response finance(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    delivery.finance(viewer.actor(), at.ref(form), reasons);
                    return Redirect.to(at.ref(form).path(), "The certificate is set aside.");
                },
                () -> ofFinance(at, form));
    }

    @GET
    @Path(AwardAddress.PATH + "/set-aside")
    @Guarded(Action.CORRECT_RECORD)
    public TemplateInstance settlementPage(@BeanParam AwardAddress at) {
        return ofSettlement(at, Form.empty());
    }

    @POST
    @Path(AwardAddress.PATH + "/set-aside")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CORRECT_RECORD)
    public Response settlement(@BeanParam AwardAddress at, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    delivery.settlement(viewer.actor(), at.ref(form), reasons);
                    return Redirect.to(at.ref(form).path(), "It is set aside, and the award stands again.");
                },
                () -> ofSettlement(at, form));
    }

    private TemplateInstance ofDecision(long id, Form form) {
        Application application = applications.read(viewer.actor(), id);
        List<String> follows = new ArrayList<>(List.of(
                application
                        .qualified()
                        .map(decided -> "It qualified " + decided.figures().grossTotal()
                                + " MW. Those figures apply until the new decision is final.")
                        .orElse("It rejected the application."),
                "The System Operators must decide again. "
                        + application.auction().name() + " cannot be run until you have approved that decision.",
                "An offer that was valid at gate closure is fitted to the new figures."));
        if (viewer.stageOf(application.auction()).hasReached(Stage.RUN)) {
            follows.add("The provisional results are sent back, and the auction must be run again.");
        }
        return Templates.setAside(
                "the final decision",
                application.marketUnit(),
                Links.casePage(id),
                follows,
                form.revision(DecideApplication.revision(application)));
    }

    private TemplateInstance ofCertificate(long id, Form form) {
        Project project = projects.read(viewer.actor(), Action.CORRECT_RECORD, id);
        return Templates.setAside(
                "the certificate",
                project.unit(),
                project.path(),
                project.certificates().stream()
                        .limit(1)
                        .flatMap(report -> Stream.of(
                                "Report " + report.number() + " no longer counts. The certified size goes from "
                                        + total(project.certified()) + " MW back to "
                                        + total(SetAsideDelivery.before(project, report)) + " MW.",
                                "The register and the register of plant follow. The holder can report again."))
                        .toList(),
                form.revision(project.revision()));
    }

    private TemplateInstance ofFinance(AwardAddress at, Form form) {
        NewAward award = at.view(projects, viewer, Action.CORRECT_RECORD, form).award();
        return Templates.setAside(
                "the certificate",
                award.unit(),
                award.path(),
                List.of(
                        "Substantial Financial Completion of " + award.name()
                                + " is awaited again. If its date has passed, the award can be terminated unless you extend it."),
                form);
    }

    private TemplateInstance ofSettlement(AwardAddress at, Form form) {
        NewAward award = at.view(projects, viewer, Action.CORRECT_RECORD, form).award();
        return Templates.setAside(
                "the settlement",
                award.unit(),
                award.path(),
                Stream.ofNullable(award.settlement())
                        .flatMap(settlement -> Stream.of(
                                award.name() + " gets back " + settlement.terminated() + " MW, and the charge of "
                                        + Formats.euro(settlement.charge()) + " is cancelled.",
                                "Auctions that are under way for " + award.years()
                                        + " must reissue their packs. One that has finished may have bought other capacity in its place.",
                                "If a date has passed, the award can be settled again unless you extend that date."))
                        .toList(),
                form);
    }

    private static Megawatts total(Answers sizes) {
        return sizes.plants().stream().map(plant -> plant.total().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
    }
}

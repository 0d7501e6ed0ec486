package io.headroom.web.qualification.portfolio;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.application.StartApplication;
import io.headroom.web.qualification.finding.Check;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves the grid in which an aggregator answers for all the Demand Sites of an application. */
@Path("/")
@Produces(Site.HTML)
public class SiteGridResource {
    private static final Set<Check> DUPLICATES = Set.of(Check.IDENTITY, Check.TWIN);

    @CheckedTemplate(basePath = "qualification/portfolio")
    static class Templates {
        static native TemplateInstance sites(Application application, Summary summary, List<SiteLine> lines, Form form);
    }

    /**
     * What the saved draft adds up to.
     *
     * @param gone the sites of the last application that are no longer in the unit
     */
    public record Summary(
            Megawatts total,
            @Nullable Application last,
            Megawatts lastTotal,
            List<String> gone,
            List<String> factors,
            List<Finding> duplicates) {}

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final Checks checks;
    private final SaveSiteGrid save;

    SiteGridResource(
            Viewer viewer,
            ApplicationGate gate,
            Applications applications,
            Assessor assessor,
            Checks checks,
            SaveSiteGrid save) {
        this.viewer = viewer;
        this.gate = gate;
        this.applications = applications;
        this.assessor = assessor;
        this.checks = checks;
        this.save = save;
    }

    @GET
    @Path("applications/{id}/answers/sites")
    @Guarded(Action.EDIT_APPLICATION)
    public TemplateInstance show(@RestPath long id) {
        Draft draft = assessor.draft(gate.before(viewer.actor(), Action.EDIT_APPLICATION, id));
        Form form = Form.empty();
        lines(draft, form).forEach(SiteLine::fill);
        return page(draft, form);
    }

    @POST
    @Path("applications/{id}/answers/sites")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        List<SiteLine> shown = lines(assessor.draft(gate.read(viewer.actor(), id)), form).stream()
                .filter(line -> !line.cells().value(SaveSiteGrid.REVISION).isEmpty())
                .toList();
        return form.submit(
                () -> {
                    int saved = save.run(viewer.actor(), id, shown);
                    return Redirect.to(
                            form.pressed("done") ? Links.application(id) : Links.siteGrid(id),
                            Formats.of(saved, "site") + " changed in the draft.");
                },
                () -> page(assessor.draft(gate.read(viewer.actor(), id)), form));
    }

    private TemplateInstance page(Draft draft, Form form) {
        List<SiteLine> lines = lines(draft, form);
        lines.forEach(line -> line.cells()
                .set(
                        SaveSiteGrid.REVISION,
                        draft.revision(line.questions().subject().key())));
        Optional<Application> last = last(draft.application());
        Map<String, Answer> before = sitesOf(last);
        Megawatts lastTotal =
                before.values().stream().map(answer -> answer.total().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
        lines.forEach(line -> before.remove(identity(line.questions().subject())));
        return Templates.sites(
                draft.application(),
                new Summary(
                        lines.stream().flatMap(line -> line.mw().stream()).reduce(Megawatts.ZERO, Megawatts::plus),
                        last.orElse(null),
                        lastTotal,
                        before.values().stream()
                                .map(answer -> answer.subject().name())
                                .sorted()
                                .toList(),
                        draft.questionnaire().all().stream()
                                .flatMap(unit -> draft.suggestedArhlFactor(unit).stream()
                                        .map(factor -> "The sites' run hours suggest an ARHL De-Rating Factor of "
                                                + Decimals.show(factor) + " for "
                                                + unit.subject().name() + " (assumption A20)."))
                                .toList(),
                        draft
                                .answers()
                                .filter(answers -> assessor.figuresFor(draft.application(), answers, false)
                                        .missing()
                                        .isEmpty())
                                .stream()
                                .flatMap(answers -> checks.forApplicant(draft.application(), answers).stream())
                                .filter(finding -> DUPLICATES.contains(finding.check()))
                                .toList()),
                lines,
                form);
    }

    private List<SiteLine> lines(Draft draft, Form form) {
        if (draft.sites().isEmpty()) {
            throw new NotFoundException();
        }
        Form read = draft.form();
        draft.questionnaire().read(read);
        Map<String, Answer> before = sitesOf(last(draft.application()));
        return draft.sites().stream()
                .map(site -> {
                    Form saved = read.at(site.subject().key());
                    return new SiteLine(
                            site,
                            form.at(site.subject().key()),
                            saved,
                            Optional.ofNullable(before.get(identity(site.subject())))
                                    .map(answer -> answer.total().mw())
                                    .orElse(null),
                            saved.values().isEmpty()
                                    ? List.of()
                                    : saved.faults().stream()
                                            .map(Fault::message)
                                            .toList());
                })
                .toList();
    }

    private Optional<Application> last(Application application) {
        return StartApplication.lastSubmitted(
                applications.of(application.marketUnit()).stream(), application.auction());
    }

    private static Map<String, Answer> sitesOf(Optional<Application> application) {
        return application.stream()
                .flatMap(last -> last.submittedAnswers().all().stream())
                .filter(answer -> answer.subject().isSite())
                .collect(Collectors.toMap(
                        answer -> identity(answer.subject()),
                        answer -> answer,
                        (first, second) -> first,
                        HashMap::new));
    }

    private static String identity(Subject site) {
        return site.reference() == null ? site.key() : Identifier.loose(site.reference());
    }
}

package io.headroom.web.delivery.project;

import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the operator's form for agreeing a replacement generator. */
@Path("/")
@Produces(Site.HTML)
public class ReplacementResource {
    @CheckedTemplate(basePath = "delivery/project")
    static class Templates {
        static native TemplateInstance replacement(
                Project project, List<Option> plants, List<Option> candidates, Form form);
    }

    private final Viewer viewer;
    private final Projects projects;
    private final AgreeReplacement agree;

    ReplacementResource(Viewer viewer, Projects projects, AgreeReplacement agree) {
        this.viewer = viewer;
        this.projects = projects;
        this.agree = agree;
    }

    @GET
    @Path("delivery/{id}/replacement")
    @Guarded(Action.AGREE_REPLACEMENT)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("delivery/{id}/replacement")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.AGREE_REPLACEMENT)
    public Response agree(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    agree.run(
                            viewer.actor(),
                            id,
                            form.revision(),
                            form.value("plant"),
                            form.value("replacement"),
                            reasons);
                    return Redirect.to(
                            Links.project(id), "The replacement is agreed. The holder's next report gives its size.");
                },
                () -> page(id, form));
    }

    private TemplateInstance page(long id, Form form) {
        Project project = projects.read(viewer.actor(), Action.AGREE_REPLACEMENT, id);
        return Templates.replacement(
                project,
                Option.of(
                        AgreeReplacement.replaceable(project),
                        plant -> plant.subject().key(),
                        plant -> plant.label() + ", " + plant.planned().mw() + " MW"),
                Option.of(
                        agree.candidates(project),
                        Configuration.Part::componentId,
                        part -> part.details().name() + ": "
                                + part.details().technology().describe()),
                form.revision(project.revision()));
    }
}

package io.headroom.web.clearing.whatif;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.web.clearing.run.Comparison;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page on which the operator or the regulator changes a run's terms and sees how the outcome would differ.
 */
@Path("/")
@Produces(Site.HTML)
public class WhatIfResource {
    @CheckedTemplate(basePath = "clearing/whatif")
    static class Templates {
        static native TemplateInstance show(Run run, ScenarioForm fields, @Nullable Comparison comparison, Form form);
    }

    private final Viewer viewer;
    private final RunRecords records;
    private final TryWhatIf whatIf;

    WhatIfResource(Viewer viewer, RunRecords records, TryWhatIf whatIf) {
        this.viewer = viewer;
        this.records = records;
        this.whatIf = whatIf;
    }

    @GET
    @Path("auctions/{id}/runs/{number}/what-if")
    @Guarded(Action.TRY_WHAT_IF)
    public TemplateInstance start(@RestPath long id, @RestPath int number) {
        ScenarioForm fields = fields(id, number);
        return Templates.show(fields.real().run(), fields, null, fields.write());
    }

    @POST
    @Path("auctions/{id}/runs/{number}/what-if")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.TRY_WHAT_IF)
    public Response compare(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        ScenarioForm fields = fields(id, number);
        Form form = Form.posted(posted);
        Scenario scenario = fields.read(form);
        return form.submit(
                () -> Response.ok(Templates.show(
                                fields.real().run(), fields, whatIf.run(viewer.actor(), fields.real(), scenario), form))
                        .build(),
                () -> Templates.show(fields.real().run(), fields, null, form));
    }

    private ScenarioForm fields(long id, int number) {
        Run run = records.find(viewer.actor(), Action.TRY_WHAT_IF, id, number);
        records.disclose(viewer.actor(), run, "for a what-if");
        return new ScenarioForm(records.open(run));
    }
}

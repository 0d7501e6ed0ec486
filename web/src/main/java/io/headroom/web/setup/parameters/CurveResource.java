package io.headroom.web.setup.parameters;

import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.working.Fault;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Serves the regulator's pages for listing, editing and removing the de-rating curves in the draft parameters. */
@Path("/")
@Produces(Site.HTML)
public class CurveResource {
    @CheckedTemplate(basePath = "setup/parameters")
    static class Templates {
        static native TemplateInstance curves(Auction auction, ParameterView view, List<Fault> faults);

        static native TemplateInstance curve(Auction auction, String was, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final ParameterDrafts drafts;
    private final EditParameters edit;

    CurveResource(Viewer viewer, AuctionGate gate, ParameterDrafts drafts, EditParameters edit) {
        this.viewer = viewer;
        this.gate = gate;
        this.drafts = drafts;
        this.edit = edit;
    }

    @GET
    @Path("auctions/{id}/parameters/draft/curves")
    @Guarded(Action.EDIT_PARAMETERS)
    public TemplateInstance curves(@RestPath long id) {
        Auction auction = auction(id);
        Parameters values = drafts.values(auction);
        return Templates.curves(
                auction,
                new ParameterView(auction.codeVersion(), values),
                values.pack().curves().isEmpty() ? List.of() : Section.CURVES.faults(auction.codeVersion(), values));
    }

    @GET
    @Path("auctions/{id}/parameters/draft/curves/edit")
    @Guarded(Action.EDIT_PARAMETERS)
    public TemplateInstance curve(@RestPath long id, @RestQuery @DefaultValue("") String name) {
        return Templates.curve(auction(id), name, saved(id, name));
    }

    @POST
    @Path("auctions/{id}/parameters/draft/curves/edit")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_PARAMETERS)
    public Response saveCurve(
            @RestPath long id, @RestQuery @DefaultValue("") String name, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Optional<DeRatingCurve> read =
                form.pressed("remove") ? Optional.empty() : form.read(() -> CurveForm.read(form));
        return form.submit(
                () -> {
                    if (read.isEmpty()) {
                        edit.run(
                                viewer.actor(),
                                id,
                                Section.CURVES,
                                form.revision(),
                                values -> CurveChanges.remove(values, name));
                        return back(id, "Removed the " + name + " curve from the draft.");
                    }
                    DeRatingCurve curve = read.orElseThrow();
                    edit.run(
                            viewer.actor(),
                            id,
                            Section.CURVES,
                            form.revision(),
                            values -> CurveChanges.save(values, name, curve));
                    return back(id, "Saved the " + curve.technologyClass() + " curve in the draft.");
                },
                () -> Templates.curve(auction(id), name, form),
                () -> saved(id, name));
    }

    private Auction auction(long id) {
        return gate.before(viewer.actor(), Action.EDIT_PARAMETERS, id);
    }

    private Form saved(long id, String name) {
        Parameters values = drafts.values(auction(id));
        return values.pack()
                .curve(name)
                .map(CurveForm::write)
                .orElseGet(Form::empty)
                .revision(Section.CURVES.revision(values));
    }

    private static Response back(long id, String message) {
        return Redirect.to(Links.draftCurves(id), message);
    }
}

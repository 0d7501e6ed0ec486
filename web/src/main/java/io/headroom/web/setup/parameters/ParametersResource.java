package io.headroom.web.setup.parameters;

import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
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
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves each published version of an auction's parameters to the public, and the pages on which the regulator edits,
 * publishes or discards the draft.
 */
@Path("/")
@Produces(Site.HTML)
public class ParametersResource {
    public record Task(Section section, String status, boolean done) {}

    @CheckedTemplate(basePath = "setup/parameters")
    static class Templates {
        static native TemplateInstance published(
                Auction auction,
                ParameterSet set,
                List<ParameterSet> versions,
                ParameterView view,
                List<Listing.Difference> differences);

        static native TemplateInstance draft(
                Auction auction,
                int number,
                boolean started,
                List<Task> tasks,
                ParameterView view,
                List<Listing.Difference> differences,
                Form form);

        static native TemplateInstance section(
                Auction auction, Section section, List<String> classes, List<Option> traits, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final ParameterSets parameterSets;
    private final ParameterDrafts drafts;
    private final EditParameters edit;
    private final PublishParameters publish;
    private final DiscardParameters discard;

    ParametersResource(
            Viewer viewer,
            AuctionGate gate,
            ParameterSets parameterSets,
            ParameterDrafts drafts,
            EditParameters edit,
            PublishParameters publish,
            DiscardParameters discard) {
        this.viewer = viewer;
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.drafts = drafts;
        this.edit = edit;
        this.publish = publish;
        this.discard = discard;
    }

    @GET
    @Path("auctions/{id}/parameters/{number}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance published(@RestPath long id, @RestPath int number) {
        Auction auction = gate.read(viewer.actor(), id);
        List<ParameterSet> versions = parameterSets.published(auction.id());
        if (number < 1 || number > versions.size()) {
            throw new NotFoundException();
        }
        IntFunction<ParameterSet> version = wanted -> versions.get(versions.size() - wanted);
        IntFunction<Listing> listing =
                wanted -> ParameterListing.of(auction.codeVersion(), parameterSets.values(version.apply(wanted)));
        return Templates.published(
                auction,
                version.apply(number),
                versions,
                new ParameterView(auction.codeVersion(), parameterSets.values(version.apply(number))),
                number == 1 ? List.of() : listing.apply(number).since(listing.apply(number - 1)));
    }

    @GET
    @Path("auctions/{id}/parameters/draft")
    @Guarded(Action.EDIT_PARAMETERS)
    public TemplateInstance draft(@RestPath long id) {
        return draftPage(id, Form.empty());
    }

    @POST
    @Path("auctions/{id}/parameters/draft")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.PUBLISH_PARAMETERS)
    public Response publish(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    int number = publish.run(viewer.actor(), id, form.revision(), reason);
                    return Redirect.to(
                            Links.parameters(id, number),
                            "Version " + number
                                    + " of the parameters is published. It takes effect through the System Operators' next pack.");
                },
                () -> draftPage(id, form));
    }

    @POST
    @Path("auctions/{id}/parameters/discard")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_PARAMETERS)
    public Response discard(@RestPath long id, MultivaluedMap<String, String> posted) {
        discard.run(viewer.actor(), id, Form.posted(posted).revision());
        return Redirect.to(Links.auction(id), "The amendment is discarded.");
    }

    @GET
    @Path("auctions/{id}/parameters/draft/{slug}")
    @Guarded(Action.EDIT_PARAMETERS)
    public TemplateInstance section(@RestPath long id, @RestPath String slug) {
        Section section = Section.fromString(slug);
        return sectionPage(id, section, SectionForm.write(section, drafts.values(auction(id))));
    }

    @POST
    @Path("auctions/{id}/parameters/draft/{slug}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_PARAMETERS)
    public Response saveSection(@RestPath long id, @RestPath String slug, MultivaluedMap<String, String> posted) {
        Section section = Section.fromString(slug);
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(sectionPage(id, section, form)).build();
        }
        UnaryOperator<Parameters> change = SectionForm.read(section, form);
        return form.submit(
                () -> {
                    edit.run(viewer.actor(), id, section, form.revision(), change);
                    return Redirect.to(Links.draftParameters(id), "Saved in the draft: " + section.title() + ".");
                },
                () -> sectionPage(id, section, form),
                () -> SectionForm.write(section, drafts.values(auction(id))));
    }

    private Auction auction(long id) {
        return gate.before(viewer.actor(), Action.EDIT_PARAMETERS, id);
    }

    private TemplateInstance sectionPage(long id, Section section, Form form) {
        Auction auction = auction(id);
        return Templates.section(
                auction,
                section,
                drafts.values(auction).pack().technologyClasses(),
                Option.of(SectionForm.TRAITS, PlantRules.Trait::label),
                form);
    }

    private TemplateInstance draftPage(long id, Form form) {
        Auction auction = auction(id);
        Parameters values = drafts.values(auction);
        return Templates.draft(
                auction,
                parameterSets.published(auction.id()).size() + 1,
                parameterSets.draft(auction.id()).isPresent(),
                Section.under(auction.codeVersion()).stream()
                        .map(section -> task(section, auction.codeVersion(), values))
                        .toList(),
                new ParameterView(auction.codeVersion(), values),
                drafts.differences(auction),
                form.revision(drafts.revision(auction)));
    }

    private static Task task(Section section, CodeVersion version, Parameters values) {
        boolean done = section.faults(version, values).isEmpty();
        if (section.isEmpty(values)) {
            return new Task(section, done ? "None set" : "Not started", done);
        }
        return new Task(section, done ? "Completed" : "Needs a change", done);
    }
}

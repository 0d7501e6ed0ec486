package io.headroom.web.clearing.award;

import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.AuditEvents;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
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
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the list of awards made before Headroom was in use to staff, and the pages on which the operator adds or
 * removes such an award.
 */
@Path("/")
@Produces(Site.HTML)
public class AwardResource {
    private static final int EVENTS_SHOWN = 200;

    @CheckedTemplate(basePath = "clearing/award")
    static class Templates {
        static native TemplateInstance list(List<EarlierAward> awards, List<AuditEvent> history);

        static native TemplateInstance add(List<Option> nodes, Form form);

        static native TemplateInstance remove(EarlierAward award, Form form);
    }

    private final Viewer viewer;
    private final EarlierAwards awards;
    private final Nodes nodes;
    private final AuditEvents events;
    private final RecordAward recordAward;

    AwardResource(Viewer viewer, EarlierAwards awards, Nodes nodes, AuditEvents events, RecordAward recordAward) {
        this.viewer = viewer;
        this.awards = awards;
        this.nodes = nodes;
        this.events = events;
        this.recordAward = recordAward;
    }

    @GET
    @Path("awards")
    @Guarded(Action.READ_AWARDS)
    public TemplateInstance list() {
        return Templates.list(awards.notRemoved(), events.recent(RecordType.AWARD, EVENTS_SHOWN));
    }

    @GET
    @Path("awards/new")
    @Guarded(Action.RECORD_AWARDS)
    public TemplateInstance addPage() {
        return Templates.add(nodeOptions(), Form.empty().set("years", 1));
    }

    @POST
    @Path("awards/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_AWARDS)
    public Response add(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String code = form.entry("unitCode", "the unit's ID").line().toUpperCase(Locale.ROOT);
        String node = form.entry("node", "the node").choice(nodeOptions());
        RecordAward.Details details = new RecordAward.Details(
                code,
                node.isEmpty() ? 0 : Long.parseLong(node),
                form.entry("firstYear", "the first Capacity Year").capacityYear(),
                form.entry("years", "the duration").years(),
                form.entry("mw", "the Awarded Capacity").megawatts(),
                form.entry("awardedIn", "the auction that awarded it").line());
        return form.submit(
                () -> {
                    recordAward.add(viewer.actor(), details);
                    return Redirect.to(
                            form.pressed("another") ? Links.newEarlierAward() : Links.earlierAwards(),
                            "The award to " + code
                                    + " is entered. A pack that is already published does not have it until it is reissued.");
                },
                () -> Templates.add(nodeOptions(), form));
    }

    @GET
    @Path("awards/{id}/remove")
    @Guarded(Action.RECORD_AWARDS)
    public TemplateInstance removePage(@RestPath long id) {
        return Templates.remove(award(id), Form.empty());
    }

    @POST
    @Path("awards/{id}/remove")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_AWARDS)
    public Response remove(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    recordAward.remove(viewer.actor(), id, reason);
                    return Redirect.to(Links.earlierAwards(), "The award is removed.");
                },
                () -> Templates.remove(award(id), form));
    }

    private EarlierAward award(long id) {
        return awards.findByIdOptional(id).filter(award -> !award.removed()).orElseThrow(NotFoundException::new);
    }

    private List<Option> nodeOptions() {
        return Option.of(nodes.byName(), Node::id, Node::label);
    }
}

package io.headroom.web.delivery.mix;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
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
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages about an aggregated unit's mix of generators. The unit's owner and staff read the mix, the owner
 * proposes a change, and the operator rules on a proposal that needs it.
 */
@Path("/")
@Produces(Site.HTML)
public class MixResource {
    /** How a mix differs from the mix in force, and how far it falls short of the awards. */
    public record Checked(
            List<Listing.Difference> differences, Megawatts shortfall, List<Warning> cautions, List<Step> working) {}

    @CheckedTemplate(basePath = "delivery/mix")
    static class Templates {
        static native TemplateInstance show(
                Mix mix,
                Listing generators,
                Checked inForce,
                @Nullable Checked pending,
                List<Evidence> files,
                List<AuditEvent> history,
                Form form);

        static native TemplateInstance propose(
                Mix mix, Answers qualified, List<Option> capacities, @Nullable Checked checked, Form form);
    }

    private final Viewer viewer;
    private final Mixes mixes;
    private final ChangeMix change;
    private final AuditTrail audit;
    private final EvidenceStore evidence;

    MixResource(Viewer viewer, Mixes mixes, ChangeMix change, AuditTrail audit, EvidenceStore evidence) {
        this.viewer = viewer;
        this.mixes = mixes;
        this.change = change;
        this.audit = audit;
        this.evidence = evidence;
    }

    @GET
    @Path("mix/{id}")
    @Guarded(Action.READ_MIX)
    public TemplateInstance show(@RestPath long id) {
        return show(id, Form.empty());
    }

    @POST
    @Path("mix/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_MIX)
    public Response rule(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    change.rule(viewer.actor(), id, form.revision(), form.pressed("agree"), reasons);
                    return Redirect.to(
                            Links.mix(id),
                            form.pressed("agree")
                                    ? "Your agreement is recorded, and the mix is in force."
                                    : "The proposal is refused.");
                },
                () -> show(id, form));
    }

    @GET
    @Path("mix/{id}/propose")
    @Guarded(Action.PROPOSE_MIX)
    public TemplateInstance proposePage(@RestPath long id) {
        Mix mix = mixes.read(viewer.actor(), Action.PROPOSE_MIX, id);
        return proposePage(mix, null, MixForm.write(mix));
    }

    @POST
    @Path("mix/{id}/propose")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.PROPOSE_MIX)
    public Response propose(@RestPath long id, MultivaluedMap<String, String> posted) {
        Mix mix = mixes.read(viewer.actor(), Action.PROPOSE_MIX, id);
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(proposePage(mix, null, form)).build();
        }
        Answers proposed = MixForm.read(form, mix);
        String note = form.entry("note", "the note").optionalParagraphs();
        return form.submit(
                () -> {
                    // A mix can be proposed only after the user has seen the check of exactly these figures.
                    String figures = Digest.of(proposed.toString());
                    if (!form.pressed("submit") || !form.is("checked", figures)) {
                        return Response.ok(proposePage(mix, check(mix, proposed), form.set("checked", figures)))
                                .build();
                    }
                    return Redirect.to(
                            Links.mix(id),
                            change.propose(viewer.actor(), id, form.revision(), proposed, note)
                                            .tookEffect()
                                    ? "The new mix covers the unit's awards, and is in force."
                                    : "The proposal is with the System Operators.");
                },
                () -> proposePage(mix, null, form),
                () -> Form.of(form.values()).revision(mix.revision()));
    }

    private static Checked check(Mix mix, Answers proposed) {
        Worked<Megawatts> shortfall = mix.shortfallOf(proposed);
        return checked(mix, proposed, shortfall.value(), shortfall.step());
    }

    private static Checked inForce(Mix mix) {
        Worked<Megawatts> shortfall = mix.shortfallOf(mix.inForce());
        return new Checked(List.of(), shortfall.value(), mix.removed(), List.of(shortfall.step()));
    }

    private static Checked checked(Mix mix, Answers proposed, Megawatts shortfall, Step working) {
        return new Checked(
                MixForm.listing(proposed).since(MixForm.listing(mix.inForce())),
                shortfall,
                mix.beyondQualified(proposed),
                List.of(working));
    }

    private static TemplateInstance proposePage(Mix mix, @Nullable Checked checked, Form form) {
        return Templates.propose(
                mix,
                mix.qualification().qualifiedAnswers(),
                Option.of(MixForm.CAPACITIES, CapacityPair.Capacity::label),
                checked,
                form);
    }

    private TemplateInstance show(long id, Form form) {
        Mix mix = mixes.read(viewer.actor(), Action.READ_MIX, id);
        MixProposal pending = mix.pending();
        return Templates.show(
                mix,
                MixForm.listing(mix.inForce()),
                inForce(mix),
                pending == null
                        ? null
                        : checked(mix, pending.mix(), pending.shortfall(), Json.read(pending.working(), Step.class)),
                evidence.ofDelivery(mix.unit()),
                audit.history(viewer.actor(), RecordType.MIX, id),
                form.revision(mix.revision()));
    }
}

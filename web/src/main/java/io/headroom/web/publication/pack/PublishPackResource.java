package io.headroom.web.publication.pack;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.ReissueEffect;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.PackLinks;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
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
 * Serves the page on which the operator previews and publishes the next version of a pack, and the page that shows
 * staff which applications a reissued pack affects.
 */
@Path("/")
@Produces(Site.HTML)
public class PublishPackResource {
    @CheckedTemplate(basePath = "publication/pack")
    static class Templates {
        static native TemplateInstance next(
                Auction auction,
                PackPreview preview,
                @Nullable PackDocument document,
                List<ReissueEffect> reissueEffects,
                List<TighterCap> tighterCaps,
                Form form);

        static native TemplateInstance affected(Auction auction, List<ReissueEffect> reissueEffects);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final PackCompiler compiler;
    private final Applications applications;
    private final Assessor assessor;
    private final PublishPack publish;
    private final Snapshots snapshots;

    PublishPackResource(
            Viewer viewer,
            AuctionGate gate,
            PackCompiler compiler,
            Applications applications,
            Assessor assessor,
            PublishPack publish,
            Snapshots snapshots) {
        this.viewer = viewer;
        this.gate = gate;
        this.compiler = compiler;
        this.applications = applications;
        this.assessor = assessor;
        this.publish = publish;
        this.snapshots = snapshots;
    }

    @GET
    @Path("auctions/{id}/packs/{kind}/next")
    @Guarded(Action.PUBLISH_PACK)
    public TemplateInstance next(@RestPath long id, @RestPath String kind) {
        return page(id, PackResource.kind(kind), Form.empty());
    }

    @POST
    @Path("auctions/{id}/packs/{kind}/next")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.PUBLISH_PACK)
    public Response publish(@RestPath long id, @RestPath String kind, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    Pack pack = publish.run(
                            viewer.actor(),
                            id,
                            PackResource.kind(kind),
                            form.revision(),
                            reason,
                            form.checked("withoutAreas"));
                    return Redirect.to(PackLinks.path(pack), "The pack is published. Anyone can now read it.");
                },
                () -> page(id, PackResource.kind(kind), form));
    }

    @GET
    @Path("auctions/{id}/affected")
    @Guarded(Action.READ_QUEUE)
    public TemplateInstance affected(@RestPath long id) {
        Auction auction = gate.read(viewer.actor(), id);
        return Templates.affected(
                auction,
                applications.live(auction).stream()
                        .flatMap(application -> assessor.reissueEffectForStaff(application).stream())
                        .toList());
    }

    private TemplateInstance page(long id, PackKind kind, Form form) {
        Auction auction = gate.before(viewer.actor(), Action.PUBLISH_PACK, id);
        PackPreview preview = compiler.preview(auction, kind);
        PackSnapshot snapshot = preview.snapshot();
        return Templates.next(
                auction,
                preview,
                snapshot == null ? null : PackDocument.of(snapshot, preview.differences(), null),
                snapshot == null || kind == PackKind.FINAL
                        ? List.of()
                        : reissueEffects(auction, Snapshots.Read.of(snapshot)),
                snapshot == null || kind == PackKind.INITIAL || !auction.hasFinalPack()
                        ? List.of()
                        : TighterCap.of(
                                applications.live(auction),
                                requireNonNull(snapshots
                                        .of(auction.finalPack())
                                        .parameters()
                                        .terms()),
                                requireNonNull(snapshot.parameters().terms())),
                form.revision(preview.revision()));
    }

    private List<ReissueEffect> reissueEffects(Auction auction, Snapshots.Read next) {
        return applications.live(auction).stream()
                .flatMap(
                        application -> application
                                .assessmentForStaff()
                                .flatMap(recorded -> assessor.reissueEffect(application, recorded, next))
                                .stream())
                .toList();
    }
}

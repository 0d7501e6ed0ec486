package io.headroom.web.clearing.run;

import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.StaffMemo;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PackPreview;
import io.headroom.web.setup.auction.AuctionGate;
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
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * Serves the page that shows staff which units have offered, and on which the operator starts a run after gate closure.
 */
@Path("/")
@Produces(Site.HTML)
public class StartRunResource {
    private static final int UNITS_SHOWN = 250;
    private static final int DEFAULT_MINUTES = 30;
    private static final List<Option> LIMITS = Option.of(
            List.of(5, DEFAULT_MINUTES, 120, 480),
            minutes -> minutes,
            minutes -> minutes < 60 ? minutes + " minutes" : minutes / 60 + " hours");

    @CheckedTemplate(basePath = "clearing/run")
    static class Templates {
        static native TemplateInstance start(
                Auction auction,
                Paged<OfferVersions.Received> units,
                long submitted,
                List<PackPreview.Missing> missing,
                List<Run> runs,
                List<Option> limits,
                Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final OfferVersions offers;
    private final PackCompiler compiler;
    private final Runs runs;
    private final StartRun start;
    private final StaffMemo memo;

    StartRunResource(
            Viewer viewer,
            AuctionGate gate,
            OfferVersions offers,
            PackCompiler compiler,
            Runs runs,
            StartRun start,
            StaffMemo memo) {
        this.viewer = viewer;
        this.gate = gate;
        this.offers = offers;
        this.compiler = compiler;
        this.runs = runs;
        this.start = start;
        this.memo = memo;
    }

    @GET
    @Path("auctions/{id}/run")
    @Guarded(Action.READ_TURNOUT)
    public TemplateInstance show(@RestPath long id, @RestQuery int page) {
        return page(id, page, Form.empty().set("minutes", DEFAULT_MINUTES));
    }

    @POST
    @Path("auctions/{id}/run")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.START_RUN)
    public Response start(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String minutes = form.entry("minutes", "the time limit").choice(LIMITS);
        return form.submit(
                () -> Redirect.to(RunLinks.path(
                        start.run(viewer.actor(), id, form.revision(), Duration.ofMinutes(Long.parseLong(minutes))))),
                () -> page(id, 1, form));
    }

    private TemplateInstance page(long id, int number, Form form) {
        Auction auction = gate.before(viewer.actor(), Action.READ_TURNOUT, id);
        List<OfferVersions.Received> units = offers.received(auction);
        return Templates.start(
                auction,
                Paged.of(units, number, UNITS_SHOWN),
                units.stream().filter(unit -> unit.at() != null).count(),
                viewer.stageOf(auction).hasReached(Stage.RUN)
                        ? List.of()
                        : memo.of(
                                List.of(StartRunResource.class, id, viewer.stageOf(auction)),
                                () -> compiler.beforeRun(auction)),
                runs.newestFirst(auction.id()),
                LIMITS,
                form.revision(StartRun.revision(auction)));
    }
}

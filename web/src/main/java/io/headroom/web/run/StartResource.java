package io.headroom.web.run;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Run;
import io.headroom.persistence.auction.Runs;
import io.headroom.persistence.auction.Stage;
import io.headroom.persistence.offer.OfferVersions;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.access.Viewer;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.form.Form;
import io.headroom.web.form.Option;
import io.headroom.web.offer.Turnout;
import io.headroom.web.pack.PackCompiler;
import io.headroom.web.pack.Proof;
import io.headroom.web.page.Redirect;
import io.headroom.web.page.Site;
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

/** Who has offered, and from gate closure the start of a run. */
@Path("/")
@Produces(Site.HTML)
public class StartResource {
    private static final int DEFAULT_MINUTES = 30;
    private static final List<Option> LIMITS = Option.of(
            List.of(5, DEFAULT_MINUTES, 120, 480),
            minutes -> minutes,
            minutes -> minutes < 60 ? minutes + " minutes" : minutes / 60 + " hours");

    @CheckedTemplate(basePath = "run")
    static class Templates {
        static native TemplateInstance start(
                Auction auction,
                Turnout turnout,
                List<Proof.Missing> missing,
                List<Run> runs,
                List<Option> limits,
                Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Applications applications;
    private final OfferVersions offers;
    private final PackCompiler compiler;
    private final Runs runs;
    private final StartRun start;

    StartResource(
            Viewer viewer,
            AuctionGate gate,
            Applications applications,
            OfferVersions offers,
            PackCompiler compiler,
            Runs runs,
            StartRun start) {
        this.viewer = viewer;
        this.gate = gate;
        this.applications = applications;
        this.offers = offers;
        this.compiler = compiler;
        this.runs = runs;
        this.start = start;
    }

    @GET
    @Path("auctions/{id}/run")
    @Guarded(Action.READ_TURNOUT)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty().set("minutes", DEFAULT_MINUTES));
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
                () -> page(id, form));
    }

    private TemplateInstance page(long id, Form form) {
        Auction auction = gate.before(viewer.actor(), Action.READ_TURNOUT, id);
        List<Application> live = applications.live(auction);
        return Templates.start(
                auction,
                Turnout.of(live, offers.standingSince(auction)),
                viewer.stageOf(auction).hasReached(Stage.RUN) ? List.of() : compiler.beforeRun(auction),
                runs.newestFirst(auction.id()),
                LIMITS,
                form.revision(StartRun.revision(auction)));
    }
}

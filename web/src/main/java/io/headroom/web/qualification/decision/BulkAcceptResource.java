package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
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
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the operator's page for accepting many applications at once (see {@link AcceptClean}). */
@Path("/")
@Produces(Site.HTML)
public class BulkAcceptResource {
    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance bulk(Auction auction, List<Line> lines, Form form);
    }

    public record Line(Application application, String ticket, Figures figures) {
        /** Only confirmed Existing Capacity starts ticked. Nothing on record can vouch for New Capacity. */
        boolean isTicked() {
            return !application.submittedAnswers().statesNewCapacity();
        }
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final AcceptClean accept;

    BulkAcceptResource(Viewer viewer, AuctionGate gate, AcceptClean accept) {
        this.viewer = viewer;
        this.gate = gate;
        this.accept = accept;
    }

    @GET
    @Path("auctions/{id}/accept")
    @Guarded(Action.DECIDE_APPLICATION)
    public TemplateInstance list(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.DECIDE_APPLICATION, id);
        List<Line> lines = lines(auction);
        return Templates.bulk(
                auction,
                lines,
                Form.empty()
                        .set(
                                "chosen",
                                lines.stream()
                                        .filter(Line::isTicked)
                                        .map(Line::ticket)
                                        .collect(Collectors.joining("\n"))));
    }

    @POST
    @Path("auctions/{id}/accept")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public Response accept(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Set<String> tickets = form.value("chosen").lines().collect(Collectors.toSet());
        return form.submit(
                () -> {
                    accept.run(viewer.actor(), id, tickets);
                    return Redirect.to(
                            Links.queue(id),
                            "Accepted " + Formats.of(tickets.size(), "application")
                                    + ". The applicants will not see this until it is released.");
                },
                () -> {
                    Auction auction = gate.read(viewer.actor(), id);
                    return Templates.bulk(auction, lines(auction), form);
                });
    }

    private List<Line> lines(Auction auction) {
        return accept.clean(viewer.actor(), auction).stream()
                .map(application -> new Line(
                        application,
                        AcceptClean.ticket(application),
                        requireNonNull(application.submission()).assessment().figures()))
                .toList();
    }
}

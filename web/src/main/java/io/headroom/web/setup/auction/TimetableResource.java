package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.persistence.setup.auction.Timetables;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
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
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;

/** Serves an auction's public timetable with its amendments, and the regulator's form for amending it. */
@Path("/")
@Produces(Site.HTML)
public class TimetableResource {
    public record Amendment(Timetable timetable, List<Listing.Difference> differences) {}

    @CheckedTemplate(basePath = "setup/auction")
    static class Templates {
        static native TemplateInstance timetable(Auction auction, List<Amendment> amendments);

        static native TemplateInstance amend(Auction auction, List<ShutOut.Group> shutOut, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Timetables timetables;
    private final AmendTimetable amend;
    private final TimetableForm timetableForm;
    private final ShutOut shutOut;

    TimetableResource(
            Viewer viewer,
            AuctionGate gate,
            Timetables timetables,
            AmendTimetable amend,
            TimetableForm timetableForm,
            ShutOut shutOut) {
        this.viewer = viewer;
        this.gate = gate;
        this.timetables = timetables;
        this.amend = amend;
        this.timetableForm = timetableForm;
        this.shutOut = shutOut;
    }

    @GET
    @Path("auctions/{id}/timetable")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(@RestPath long id) {
        Auction auction = gate.read(viewer.actor(), id);
        List<Timetable> versions = timetables.newestFirst(auction);
        return Templates.timetable(
                auction,
                IntStream.range(0, versions.size())
                        .filter(i -> versions.get(i).number() > 1)
                        .mapToObj(i -> new Amendment(
                                versions.get(i),
                                TimetableRules.listing(versions.get(i).dates())
                                        .since(TimetableRules.listing(
                                                versions.get(i + 1).dates()))))
                        .toList());
    }

    @GET
    @Path("auctions/{id}/timetable/amend")
    @Guarded(Action.AMEND_TIMETABLE)
    public TemplateInstance amendPage(@RestPath long id) {
        return Templates.amend(gate.before(viewer.actor(), Action.AMEND_TIMETABLE, id), List.of(), saved(id));
    }

    @POST
    @Path("auctions/{id}/timetable/amend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.AMEND_TIMETABLE)
    public Response amend(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Map<Milestone, Instant> dates = timetableForm.read(
                form, gate.read(viewer.actor(), id).timetable().dates());
        String reason = Reasons.read(form);
        List<Milestone> shortened = new ArrayList<>();
        return form.submit(
                () -> {
                    try {
                        amend.run(viewer.actor(), id, form.revision(), dates, reason, form.checked("sooner"));
                    } catch (AmendTimetable.Shortened question) {
                        shortened.addAll(question.deadlines);
                        throw question;
                    }
                    return Redirect.to(Links.auction(id), "The timetable is amended.");
                },
                () -> {
                    Auction auction = gate.read(viewer.actor(), id);
                    return Templates.amend(auction, shutOut.by(shortened, auction), form);
                },
                () -> saved(id).set("reason", form.value("reason")));
    }

    private Form saved(long id) {
        Timetable current = gate.read(viewer.actor(), id).timetable();
        return TimetableForm.write(Form.empty(), current.dates(), 0).revision(current.id());
    }
}

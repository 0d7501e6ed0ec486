package io.headroom.web.qualification.results;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Spreadsheet;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves an auction's Qualification Capacity Register as a workbook. Staff get every unit, and a participant gets only
 * its own units.
 */
@Path("/")
@Produces(Site.HTML)
public class CapacityRegisterResource {
    private final Viewer viewer;
    private final AuctionGate gate;
    private final Applications applications;
    private final MarketUnits units;
    private final OptOuts optOuts;
    private final Assessor assessor;
    private final Site site;

    CapacityRegisterResource(
            Viewer viewer,
            AuctionGate gate,
            Applications applications,
            MarketUnits units,
            OptOuts optOuts,
            Assessor assessor,
            Site site) {
        this.viewer = viewer;
        this.gate = gate;
        this.applications = applications;
        this.units = units;
        this.optOuts = optOuts;
        this.assessor = assessor;
        this.site = site;
    }

    @GET
    @Path("auctions/{id}/qualification-register.xlsx")
    @Guarded(Action.READ_CAPACITY_REGISTER)
    public Response download(@RestPath long id) {
        Actor actor = viewer.actor();
        Auction auction = gate.before(actor, Action.READ_CAPACITY_REGISTER, id);
        boolean all = actor.role().isStaff();
        List<Application> decided = (all ? applications.live(auction) : applications.live(auction, actor.companies()))
                .stream()
                        .filter(application -> application.releasedDecision() != null)
                        .toList();
        Map<Long, OptOut> out = optOuts.in(auction);
        List<MarketUnit> absent = units.list("id in ?1 order by code", out.keySet()).stream()
                .filter(unit -> all || actor.actsFor(unit.company()))
                .toList();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Auction", auction.name());
        facts.put("Code version", auction.codeVersion().label());
        facts.put("Holds", all ? "Every unit" : "The units of the companies that you act for");
        facts.put("As it stood on", IrishTime.show(viewer.now()) + ", Irish time");
        String title = "Qualification Capacity Register";
        return Download.of(
                Spreadsheet.of(
                        title,
                        Site.disclaimer(site.isDemo()),
                        facts,
                        List.of(
                                RegisterSheets.units(decided),
                                RegisterSheets.plant(decided, assessor),
                                RegisterSheets.optOuts(absent, out))),
                Spreadsheet.TYPE,
                title + " " + auction.name(),
                "xlsx");
    }
}

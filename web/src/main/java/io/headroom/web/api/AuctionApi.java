package io.headroom.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Interventions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The public API route that lists auctions, each with its stage, its timetable and links to its packs and results. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class AuctionApi {
    private final Auctions auctions;
    private final Packs packs;
    private final MarketClock clock;
    private final Interventions interventions;

    AuctionApi(Auctions auctions, Packs packs, MarketClock clock, Interventions interventions) {
        this.auctions = auctions;
        this.packs = packs;
        this.clock = clock;
        this.interventions = interventions;
    }

    /** Lists only the auctions that have been announced, so the response is the same for every caller. */
    @GET
    @Path("api/v1/auctions")
    @Guarded(Action.READ_PUBLISHED)
    public String list() {
        Instant now = clock.now();
        Map<Long, List<Pack>> published = packs.newestFirst().stream().collect(Collectors.groupingBy(Pack::auctionId));
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("auctions");
        for (Auction auction :
                auctions.newestFirst().stream().filter(Auction::isAnnounced).toList()) {
            ObjectNode row = list.addObject()
                    .put("id", auction.id())
                    .put("name", auction.name())
                    .put("capacityYear", auction.capacityYear().toString())
                    .put("codeVersion", auction.codeVersion().name())
                    .put("stage", auction.stage(now).name());
            Optional.ofNullable(auction.halt()).ifPresent(halt -> row.put("halt", halt.name()));
            row.put("optOutsClose", auction.optOutsClose().toString())
                    .put("exceptionsClose", auction.exceptionsClose().toString());
            ArrayNode acts = row.putArray("interventions");
            interventions
                    .oldestFirst(auction)
                    .forEach(act -> acts.addObject()
                            .put("kind", act.kind().name())
                            .put("at", act.at().toString())
                            .put("reason", act.reason()));

            auction.timetable()
                    .next(now)
                    .filter(next -> auction.halt() == null)
                    .ifPresent(next -> date(row.putObject("next"), auction, next));
            ArrayNode timetable = row.putArray("timetable");
            Milestone.REQUIRED.forEach(milestone -> date(timetable.addObject(), auction, milestone));
            if (auction.stage(now) == Stage.FINISHED) {
                row.put("results", Links.apiResults(auction.id()).path());
            }
            ArrayNode versions = row.putArray("packs");
            published
                    .getOrDefault(auction.id(), List.of())
                    .forEach(pack -> versions.addObject()
                            .put("kind", pack.kind().name())
                            .put("version", pack.number())
                            .put(
                                    "publishedAt",
                                    pack.publishedAt()
                                            .truncatedTo(ChronoUnit.SECONDS)
                                            .toString())
                            .put("sha256", pack.digest())
                            .put(
                                    "href",
                                    Links.apiPack(pack.auctionId(), pack.kind().slug(), pack.number())
                                            .path()));
        }
        return Json.write(json);
    }

    private static void date(ObjectNode json, Auction auction, Milestone milestone) {
        json.put("milestone", milestone.name())
                .put("at", auction.timetable().at(milestone).toString());
    }
}

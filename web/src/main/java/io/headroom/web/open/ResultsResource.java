package io.headroom.web.open;

import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Auctions;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.page.BarChart;
import io.headroom.web.page.Site;
import io.headroom.web.snapshot.Snapshots;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Aggregate qualification results, once the decisions are final. No unit or company is named. */
@Path("/")
@Produces(Site.HTML)
public class ResultsResource {
    @CheckedTemplate(basePath = "open")
    static class Templates {
        static native TemplateInstance results(
                Auction auction, Totals all, List<Totals> byTechnology, List<Totals> byArea, BarChart chart);
    }

    private final Auctions auctions;
    private final Applications applications;
    private final Snapshots snapshots;

    ResultsResource(Auctions auctions, Applications applications, Snapshots snapshots) {
        this.auctions = auctions;
        this.applications = applications;
        this.snapshots = snapshots;
    }

    @GET
    @Path("auctions/{id}/qualification")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance results(@RestPath long id) {
        Auction auction = auctions.findByIdOptional(id)
                .filter(found -> found.decisionsApprovedAt() != null)
                .orElseThrow(NotFoundException::new);
        List<Assessment> decided = applications.live(auction).stream()
                .flatMap(application -> application.qualified().stream())
                .toList();
        List<Totals> byTechnology = Totals.byTechnology(decided).stream()
                .filter(row -> !row.isWithheld())
                .toList();
        List<Totals> byArea = snapshots.of(auction.initialPack()).snapshot().outlines().stream()
                .map(area -> Totals.of(
                        area.name(),
                        decided.stream()
                                .filter(unit -> area.nodes()
                                        .contains(unit.answers().nodes().get(0)))
                                .toList()))
                .toList();
        return Templates.results(
                auction,
                Totals.of("All units", decided),
                byTechnology,
                byArea,
                new BarChart(
                        "Qualified capacity by technology",
                        "De-rated capacity (MW)",
                        "technology",
                        byTechnology.stream().map(Totals::name).toList(),
                        List.of(
                                BarChart.Series.of(
                                        "Existing",
                                        byTechnology,
                                        row -> row.existing().decimal()),
                                BarChart.Series.of(
                                        "New", byTechnology, row -> row.added().decimal())),
                        List.of()));
    }
}

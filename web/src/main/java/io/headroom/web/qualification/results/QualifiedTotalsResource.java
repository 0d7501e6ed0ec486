package io.headroom.web.qualification.results;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.page.BarChart;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the public page of an auction's total qualified capacity, by technology and by area. */
@Path("/")
@Produces(Site.HTML)
public class QualifiedTotalsResource {
    @CheckedTemplate(basePath = "qualification/results")
    static class Templates {
        static native TemplateInstance results(
                Auction auction, Totals all, List<Totals> byTechnology, List<Totals> byArea, BarChart chart);
    }

    private final QualifiedTotals qualified;

    QualifiedTotalsResource(QualifiedTotals qualified) {
        this.qualified = qualified;
    }

    @GET
    @Path("auctions/{id}/qualification")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance results(@RestPath long id) {
        QualifiedTotals.Sums sums = qualified.of(id);
        List<Totals> byTechnology = sums.byTechnology();
        return Templates.results(
                sums.auction(),
                sums.all(),
                byTechnology,
                sums.byArea(),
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

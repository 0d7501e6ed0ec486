package io.headroom.web.overview.trends;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.clearing.results.PublishedResults;
import io.headroom.web.clearing.results.Results;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the pages that show the market over time to anyone. */
@Path("/")
@Produces(Site.HTML)
public class TrendsResource {
    @CheckedTemplate(basePath = "overview/trends")
    static class Templates {
        static native TemplateInstance show(String title, @Nullable Trend trend, List<Option> years, Form form);
    }

    private final Auctions auctions;
    private final PublishedResults results;
    private final Register register;
    private final MarketClock clock;

    TrendsResource(Auctions auctions, PublishedResults results, Register register, MarketClock clock) {
        this.auctions = auctions;
        this.results = results;
        this.register = register;
        this.clock = clock;
    }

    @GET
    @Path("trends")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance price() {
        return page("Prices", ofAuctions().map(AuctionTrends::price));
    }

    @GET
    @Path("trends/cost")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance cost() {
        return page("Cost", ofAuctions().map(trends -> trends.cost(ofRegister().committed())));
    }

    @GET
    @Path("trends/technology")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance technology() {
        return page("Technology", ofAuctions().map(AuctionTrends::technology));
    }

    @GET
    @Path("trends/companies")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance companies(@RestQuery @Nullable String year) {
        RegisterTrends trends = ofRegister();
        Optional<CapacityYear> shown =
                Optional.ofNullable(year).flatMap(CapacityYear::parse).or(trends::fullestYear);
        return Templates.show(
                "Companies",
                shown.flatMap(trends::companies).orElse(null),
                Option.of(register.years(), CapacityYear::toString, CapacityYear::toString),
                Form.empty().set("year", shown.map(CapacityYear::toString).orElse("")));
    }

    @GET
    @Path("trends/delivery")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance delivery() {
        return page("Delivery", new RegisterTrends(register.ofNewCapacity(null)).delivery());
    }

    private static TemplateInstance page(String title, Optional<Trend> trend) {
        return Templates.show(title, trend.orElse(null), List.of(), Form.empty());
    }

    private Optional<AuctionTrends> ofAuctions() {
        List<Results> approved = auctions.newestFirst().stream()
                .flatMap(auction -> results.of(auction).stream())
                .sorted(Comparator.comparing(
                        each -> Instant.parse(requireNonNull(each.heading().approvedAt()))))
                .toList();
        return approved.isEmpty() ? Optional.empty() : Optional.of(new AuctionTrends(approved));
    }

    private RegisterTrends ofRegister() {
        return new RegisterTrends(register.search(null, "", clock.now(), "").list());
    }
}

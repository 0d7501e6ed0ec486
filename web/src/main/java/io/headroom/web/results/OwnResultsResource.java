package io.headroom.web.results;

import io.headroom.core.auction.Winnings;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Run;
import io.headroom.persistence.auction.RunStatus;
import io.headroom.persistence.auction.Runs;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.access.Viewer;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.page.Site;
import io.headroom.web.run.RunRecord;
import io.headroom.web.run.RunRecords;
import io.headroom.web.run.RunUnit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A company's own pairs and their reasons, once they are released. */
@Path("/")
@Produces(Site.HTML)
public class OwnResultsResource {
    public record Own(RunUnit unit, List<RunRecord.Line> lines) {}

    public record View(
            Step clearingPrice,
            List<Warning> warnings,
            Winnings total,
            Map<String, Winnings> byCompany,
            List<Own> units) {
        public List<Step> working() {
            return List.of(clearingPrice);
        }
    }

    @CheckedTemplate(basePath = "results")
    static class Templates {
        static native TemplateInstance own(Auction auction, @Nullable Run run, @Nullable View view);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Runs runs;
    private final RunRecords records;
    private final Applications applications;

    OwnResultsResource(Viewer viewer, AuctionGate gate, Runs runs, RunRecords records, Applications applications) {
        this.viewer = viewer;
        this.gate = gate;
        this.runs = runs;
        this.records = records;
        this.applications = applications;
    }

    @GET
    @Path("auctions/{id}/results/own")
    @Guarded(Action.READ_OWN_RESULTS)
    public TemplateInstance show(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.READ_OWN_RESULTS, id);
        Optional<Run> released = runs.newestFirst(auction).stream()
                .filter(run -> run.releasedAt() != null)
                .findFirst();
        return Templates.own(
                auction,
                released.orElse(null),
                released.filter(run -> run.status() != RunStatus.SENT_BACK)
                        .map(run -> view(auction, records.open(run)))
                        .orElse(null));
    }

    private View view(Auction auction, RunRecord record) {
        Set<Long> own = applications.live(auction, viewer.actor().companies()).stream()
                .map(Application::id)
                .collect(Collectors.toSet());
        List<RunRecord.Line> lines = record.lines().stream()
                .filter(line -> own.contains(line.unit().applicationId()))
                .toList();
        Map<RunUnit, List<RunRecord.Line>> byUnit = lines.stream().collect(Collectors.groupingBy(RunRecord.Line::unit));
        return new View(
                record.result().clearingPrice().step(),
                record.result().warnings(),
                record.winnings(lines),
                lines.stream()
                        .collect(Collectors.groupingBy(
                                line -> line.unit().company(),
                                TreeMap::new,
                                Collectors.collectingAndThen(Collectors.toList(), record::winnings))),
                record.input().units().stream()
                        .filter(unit -> own.contains(unit.applicationId()))
                        .sorted(Comparator.comparing(RunUnit::company).thenComparing(RunUnit::name))
                        .map(unit -> new Own(unit, byUnit.getOrDefault(unit, List.of())))
                        .toList());
    }
}

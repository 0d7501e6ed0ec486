package io.headroom.web.clearing.results;

import io.headroom.core.auction.AreaResult;
import io.headroom.core.auction.PairResult;
import io.headroom.core.auction.Winnings;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads a participant's own results once the operator has released them: what each of its pairs cleared, and why. */
@ApplicationScoped
public class OwnResults {
    public record OfUnit(RunUnit unit, List<RunRecord.Line> lines) {}

    public record View(
            BigDecimal price,
            Step clearingPrice,
            List<Warning> warnings,
            Winnings total,
            Map<String, Winnings> byCompany,
            List<OfUnit> units,
            List<AreaResult> areas) {
        /** Gives the figures behind a pair's not clearing in full. They are all published, so no rival's price shows. */
        public String figures(PairResult pair) {
            if (pair.cleared().equals(pair.pair().mw())) {
                return "";
            }
            BigDecimal above = pair.euroPrice().subtract(price);
            return "Your price"
                    + (pair.offer().currency() == Currency.EUR
                            ? ""
                            : ", " + Formats.euro(pair.euroPrice()) + " in euro,")
                    + " is "
                    + (above.signum() == 0
                            ? "equal to"
                            : Formats.euro(above.abs()) + (above.signum() > 0 ? " above" : " below"))
                    + " the clearing price of " + Formats.euro(price) + "."
                    + areas.stream()
                            .filter(area -> area.constraint().name().equals(pair.area()))
                            .map(area -> " " + pair.area() + " cleared " + area.cleared() + " MW. It needed "
                                    + area.constraint().netRequired() + " MW"
                                    + (area.constraint().netMaximum() == null
                                            ? "."
                                            : ", and could take "
                                                    + area.constraint().netMaximum() + " MW."))
                            .collect(Collectors.joining());
        }

        /** The units that had a receipt in the run. */
        public List<RunUnit> receipted() {
            return units.stream()
                    .map(OfUnit::unit)
                    .filter(unit -> unit.receipt() != null)
                    .toList();
        }

        public List<Step> working() {
            return List.of(clearingPrice);
        }
    }

    /** The last run that was released, if any. The view is null if that run has since been sent back. */
    public record Released(
            Auction auction, @Nullable Run run, @Nullable View view) {}

    private volatile @Nullable RunRecord lastOpened;

    private final AuctionGate gate;
    private final Runs runs;
    private final RunRecords records;
    private final Applications applications;
    private final Sales sales;

    OwnResults(AuctionGate gate, Runs runs, RunRecords records, Applications applications, Sales sales) {
        this.gate = gate;
        this.runs = runs;
        this.records = records;
        this.applications = applications;
        this.sales = sales;
    }

    public Released of(Actor actor, long auctionId) {
        Auction auction = gate.before(actor, Action.READ_OWN_RESULTS, auctionId);
        Optional<Run> released = runs.newestFirst(auction.id()).stream()
                .filter(run -> run.releasedAt() != null)
                .findFirst();
        return new Released(
                auction,
                released.orElse(null),
                released.filter(run -> run.status() != RunStatus.SENT_BACK)
                        .map(run -> view(actor, auction, opened(run)))
                        .orElse(null));
    }

    /** Every participant reads the same run within minutes of its release, and a large one is slow to decrypt. */
    private RunRecord opened(Run run) {
        RunRecord last = lastOpened;
        if (last == null || !Objects.equals(last.run().resultDigest(), run.resultDigest())) {
            last = records.open(run);
            lastOpened = last;
        }
        return new RunRecord(run, last.input(), last.auction(), last.result());
    }

    private View view(Actor actor, Auction auction, RunRecord record) {
        // The offers are those of whoever owned each unit when the gate closed.
        Sales.Owners owners = sales.owners();
        Instant beforeGate = auction.gateClosure().minus(1, ChronoUnit.MICROS);
        Set<Long> own = applications.liveOrSold(auction, actor.companies()).stream()
                .filter(application -> actor.actsFor(owners.at(application.marketUnit(), beforeGate)))
                .map(Application::id)
                .collect(Collectors.toSet());
        List<RunRecord.Line> lines = record.lines().stream()
                .filter(line -> own.contains(line.unit().applicationId()))
                .toList();
        Map<RunUnit, List<RunRecord.Line>> byUnit = lines.stream().collect(Collectors.groupingBy(RunRecord.Line::unit));
        return new View(
                record.result().clearingPrice().value(),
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
                        .map(unit -> new OfUnit(unit, byUnit.getOrDefault(unit, List.of())))
                        .toList(),
                record.result().areas());
    }
}

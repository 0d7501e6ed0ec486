package io.headroom.web.qualification.results;

import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.List;

/**
 * Adds up an auction's qualified capacity, overall, by technology and by area, once the decisions are final. No unit or
 * company is named.
 */
@ApplicationScoped
public class QualifiedTotals {
    public record Sums(Auction auction, Totals all, List<Totals> byTechnology, List<Totals> byArea) {}

    private final Auctions auctions;
    private final Applications applications;
    private final Snapshots snapshots;

    QualifiedTotals(Auctions auctions, Applications applications, Snapshots snapshots) {
        this.auctions = auctions;
        this.applications = applications;
        this.snapshots = snapshots;
    }

    public Sums of(long auctionId) {
        Auction auction = auctions.findByIdOptional(auctionId)
                .filter(found -> found.decisionsApprovedAt() != null)
                .orElseThrow(NotFoundException::new);
        List<Assessment> decided = applications.live(auction).stream()
                .flatMap(application -> application.qualified().stream())
                .toList();
        return new Sums(
                auction,
                Totals.of("All units", decided),
                Totals.byTechnology(decided).stream()
                        .filter(row -> !row.isWithheld())
                        .toList(),
                snapshots.of(auction.initialPack()).snapshot().outlines().stream()
                        .map(area -> Totals.of(
                                area.name(),
                                decided.stream()
                                        .filter(unit -> area.nodes()
                                                .contains(unit.answers().nodes().get(0)))
                                        .toList()))
                        .toList());
    }
}

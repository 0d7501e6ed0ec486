package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.text.RandomText;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PackPreview;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The operator starts a run of the auction. This freezes the inputs of F.8.2.1; a {@link RunWorker} then does the
 * clearing in the background.
 */
@ApplicationScoped
public class StartRun {
    private final AuctionGate gate;
    private final OfferingUnits offeringUnits;
    private final PackCompiler compiler;
    private final Snapshots snapshots;
    private final RunRecords records;
    private final Site site;
    private final AuditTrail audit;

    StartRun(
            AuctionGate gate,
            OfferingUnits offeringUnits,
            PackCompiler compiler,
            Snapshots snapshots,
            RunRecords records,
            Site site,
            AuditTrail audit) {
        this.gate = gate;
        this.offeringUnits = offeringUnits;
        this.compiler = compiler;
        this.snapshots = snapshots;
        this.records = records;
        this.site = site;
        this.audit = audit;
    }

    public static String revision(Auction auction) {
        return lastNumber(auction) + ":" + auction.finalPack().id();
    }

    @Transactional
    public Run run(Actor actor, long auctionId, String revision, Duration timeLimit) {
        Auction auction = gate.lock(actor, Action.START_RUN, auctionId);
        Instant now = gate.now(Action.START_RUN, auction);
        Conflict.unlessSame(
                revision,
                revision(auction),
                "The auction was run, or its pack reissued, while you had this page open, so no run was started from it");
        Refusal.ifAny(compiler.beforeRun(auction).stream()
                .map(PackPreview.Missing::fault)
                .toList());
        List<OfferingUnit> units = offeringUnits.forRun(actor, auctionId);
        auction.drawLot(RandomText.next());
        Pack pack = auction.finalPack();
        RunInput.Heading heading = new RunInput.Heading(
                auctionId,
                auction.name(),
                auction.capacityYear().toString(),
                lastNumber(auction) + 1,
                now.toString(),
                requireNonNull(auction.lotSeed()),
                site.isDemo());
        Run run = records.start(actor, auction, now, timeLimit, RunInput.of(heading, pack, snapshots.of(pack), units));
        auction.started(run);
        audit.record(
                actor,
                Action.START_RUN,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Started run " + run.number() + ", on version " + pack.number() + " of the Final pack")
                        .seenOnlyBy(Audience.STAFF));
        return run;
    }

    private static int lastNumber(Auction auction) {
        return auction.run() == null ? 0 : auction.run().number();
    }
}

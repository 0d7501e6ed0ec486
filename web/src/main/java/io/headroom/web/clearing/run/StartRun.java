package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.clearing.offer.CloseGate;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.clearing.offer.StandingReceipts;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.OffersUnsealed;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.proof.Lot;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.RandomText;
import io.headroom.web.publication.pack.LotSecrets;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.publication.pack.PackPreview;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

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
    private final CloseGate closeGate;
    private final LotSecrets lotSecrets;
    private final Signer signer;
    private final Packs packs;

    StartRun(
            AuctionGate gate,
            OfferingUnits offeringUnits,
            PackCompiler compiler,
            Snapshots snapshots,
            RunRecords records,
            Site site,
            AuditTrail audit,
            CloseGate closeGate,
            LotSecrets lotSecrets,
            Signer signer,
            Packs packs) {
        this.gate = gate;
        this.offeringUnits = offeringUnits;
        this.compiler = compiler;
        this.snapshots = snapshots;
        this.records = records;
        this.site = site;
        this.audit = audit;
        this.closeGate = closeGate;
        this.lotSecrets = lotSecrets;
        this.signer = signer;
        this.packs = packs;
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
        Run last = auction.run();
        RunInput input = freeze(actor, auction, now);
        List<String> changed = last == null
                ? List.of()
                : InputChanges.between(records.input(last), input).names();
        // This also catches what no confirmation has covered, such as another auction's awards.
        if (!changed.isEmpty() && !actor.confirmedUnsealed()) {
            throw new OffersUnsealed(
                    "This run of " + auction.name() + " has other inputs than the last: " + String.join("; ", changed));
        }

        Run run = records.start(actor, auction, now, timeLimit, input);
        auction.started(run);
        audit.record(
                actor,
                Action.START_RUN,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Started run " + run.number() + ", on version "
                                        + auction.finalPack().number() + " of the Final pack. Its input has SHA-256 "
                                        + run.inputDigest())
                        .because(changed.isEmpty() ? null : "Changed since the last run: " + String.join("; ", changed))
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                                Role.MONITOR,
                                auction.name() + " is being run again, with other inputs",
                                RunLinks.path(run))
                        .onlyIf(!changed.isEmpty()));
        return run;
    }

    private RunInput freeze(Actor actor, Auction auction, Instant now) {
        StandingReceipts listed = Json.read(closeGate.list(auction).published(), StandingReceipts.class);
        Optional<String> secret = lotSecrets.open(auction);
        auction.drawLot(secret.map(known -> Lot.seed(known, listed.receipts())).orElseGet(RandomText::next));

        Pack pack = auction.finalPack();
        RunInput input = RunInput.of(
                new RunInput.Heading(
                        auction.id(),
                        auction.name(),
                        auction.capacityYear().toString(),
                        lastNumber(auction) + 1,
                        // Another instance, whose clock is ahead of this one's, may have closed the gate.
                        Collections.max(List.of(now, auction.gateClosure())).toString(),
                        requireNonNull(auction.lotSeed()),
                        site.isDemo()),
                pack,
                snapshots.of(pack),
                offeringUnits.forRun(actor, auction.id()),
                new RunInput.Proof(
                        signer.publicKey(),
                        secret.orElse(null),
                        listed,
                        packs.finalAtGateClosure(auction.id(), auction.gateClosure())
                                .filter(then -> then.id() != pack.id())
                                .map(RunInput.PackCopy::of)
                                .orElse(null)),
                RunInput.AwardTerms.of(snapshots.of(auction.initialPack()).snapshot()));

        if (!input.receipts(any -> true).equals(listed.receipts())) {
            throw new Refusal(
                    "",
                    "The stored offers are not those that were listed at gate closure, so the database has been altered. Tell the Regulatory Authorities and the monitor");
        }
        return input;
    }

    private static int lastNumber(Auction auction) {
        return auction.run() == null ? 0 : auction.run().number();
    }
}

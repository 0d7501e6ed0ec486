package io.headroom.web.publication.pack;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.auction.PublicReason;
import io.headroom.web.setup.snapshot.PackLinks;
import io.headroom.web.setup.snapshot.PackSnapshot;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;

/**
 * The operator publishes or reissues an Initial or Final Auction Information Pack. The pack is frozen as JSON, and the
 * market is notified.
 */
@ApplicationScoped
public class PublishPack {
    private final AuctionGate gate;
    private final PackCompiler compiler;
    private final Packs packs;
    private final Applications applications;
    private final Assessor assessor;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final Signer signer;
    private final LotSecrets lot;

    PublishPack(
            AuctionGate gate,
            PackCompiler compiler,
            Packs packs,
            Applications applications,
            Assessor assessor,
            MarketClock clock,
            AuditTrail audit,
            Signer signer,
            LotSecrets lot) {
        this.gate = gate;
        this.compiler = compiler;
        this.packs = packs;
        this.applications = applications;
        this.assessor = assessor;
        this.clock = clock;
        this.audit = audit;
        this.signer = signer;
        this.lot = lot;
    }

    /**
     * Publishes the first version of a pack, or reissues the pack with a reason.
     *
     * @param withoutAreas the operator's confirmation, needed if an Initial pack has no areas, that no constraint is
     *     meant to apply (C.2.2.1)
     */
    @Transactional
    public Pack run(Actor actor, long auctionId, PackKind kind, String revision, String reason, boolean withoutAreas) {
        Auction auction = gate.lock(actor, Action.PUBLISH_PACK, auctionId);
        Instant now = clock.now();
        String why = auction.latest(kind).isEmpty() ? null : reason;
        PackPreview preview = compiler.preview(auction, kind, now, why);
        Conflict.unlessSame(
                revision,
                preview.revision(),
                "The pack's contents changed while you had this page open, so nothing was published. Check it again");
        Refusal.ifAny(preview.missing().stream().map(PackPreview.Missing::fault).toList());
        if (!preview.isReady()) {
            throw new Refusal("", "Nothing differs from the last version");
        }
        if (!preview.hasAreas() && kind == PackKind.INITIAL && !withoutAreas) {
            throw new Refusal("withoutAreas", "Define the areas, or confirm that this auction has none");
        }
        if (why != null) {
            PublicReason.checkAfterRun(auction, Reasons.require(why, "the reissue"));
        }
        PackSnapshot snapshot = requireNonNull(preview.snapshot())
                .withProof(new PackSnapshot.Proof(
                        signer.publicKey(), kind == PackKind.FINAL ? lot.commit(auction, now) : null));
        String json = Json.write(snapshot);
        Pack pack = new Pack(auctionId, kind, preview.number(), now, why, json, Digest.of(json));
        packs.persist(pack);
        auction.published(pack);
        audit.record(
                actor,
                Action.PUBLISH_PACK,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Published the " + pack.title() + ", with SHA-256 " + pack.digest())
                        .because(why),
                Notification.toMarket(
                        "The " + kind.label() + " of " + auction.name()
                                + (why == null ? " is published" : " was reissued. Check what it changes for you"),
                        PackLinks.path(pack)));
        if (kind == PackKind.INITIAL) {
            applications.live(auction).forEach(application -> flag(actor, application, pack));
        }
        return pack;
    }

    /**
     * Records in an application's history that the reissued pack would change its figures. The company and the staff
     * may know different figures, so each audience gets its own audit event.
     */
    private void flag(Actor actor, Application application, Pack pack) {
        Map.of(
                        Audience.COMPANY,
                        assessor.reissueEffectForOwner(application),
                        Audience.STAFF,
                        assessor.reissueEffectForStaff(application))
                .forEach((audience, moved) -> moved.ifPresent(reissueEffect -> audit.record(
                        actor,
                        Action.PUBLISH_PACK,
                        new Change(
                                        RecordType.APPLICATION,
                                        application.id(),
                                        "Version " + pack.number() + " of the Initial pack would change the figures: "
                                                + reissueEffect.describe())
                                .seenOnlyBy(audience))));
    }
}

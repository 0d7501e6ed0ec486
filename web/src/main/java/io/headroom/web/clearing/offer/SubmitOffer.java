package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A participant submits, replaces or withdraws a unit's offer. Each action takes a shared lock on the auction before it
 * reads the clock, so no offer can change after gate closure.
 */
@ApplicationScoped
public class SubmitOffer {
    record Given(long applicationId, List<CapacityPair> pairs) {}

    private final ApplicationGate applications;
    private final AuctionGate auctions;
    private final OfferingUnits offeringUnits;
    private final Receipts receipts;
    private final AuditTrail audit;
    private final OfferVersions versions;

    SubmitOffer(
            ApplicationGate applications,
            AuctionGate auctions,
            OfferingUnits offeringUnits,
            Receipts receipts,
            AuditTrail audit,
            OfferVersions versions) {
        this.applications = applications;
        this.auctions = auctions;
        this.offeringUnits = offeringUnits;
        this.receipts = receipts;
        this.audit = audit;
        this.versions = versions;
    }

    /** Submits an offer. The revision is the number of the latest version that the participant has seen. */
    @Transactional
    public OfferVersion run(Actor actor, long applicationId, String revision, List<CapacityPair> pairs) {
        OfferingUnit offeringUnit = lock(actor, Action.SUBMIT_OFFER, applicationId, revision);
        Refusal.ifAny(offeringUnit.limits().faults(pairs));
        return issue(actor, Action.SUBMIT_OFFER, offeringUnit, pairs);
    }

    /** Submits the offers of several units, all or none. Each has the revision that {@link #run} takes. */
    @Transactional
    void several(Actor actor, List<Map.Entry<Given, String>> offers) {
        offers.stream()
                .sorted(Comparator.comparingLong(offer -> offer.getKey().applicationId()))
                .forEach(offer -> run(
                        actor,
                        offer.getKey().applicationId(),
                        offer.getValue(),
                        offer.getKey().pairs()));
    }

    /** Submits many offers. The caller shares the auction's lock, and holds those of the applications. */
    @Transactional(Transactional.TxType.MANDATORY)
    void all(Actor actor, long auctionId, List<Given> offers) {
        Auction auction = auctions.before(actor, Action.SUBMIT_OFFER, auctionId);
        Map<Long, OfferingUnit> byId =
                offeringUnits
                        .own(
                                actor,
                                auction,
                                offers.stream().map(Given::applicationId).toList())
                        .stream()
                        .collect(Collectors.toMap(unit -> unit.application().id(), unit -> unit));
        for (Given offer : offers) {
            OfferingUnit offeringUnit = requireNonNull(byId.get(offer.applicationId()));
            Refusal.ifAny(offeringUnit.limits().faults(offer.pairs()));
            issue(actor, Action.SUBMIT_OFFER, offeringUnit, offer.pairs());
        }
    }

    @Transactional
    public OfferVersion withdraw(Actor actor, long applicationId, String revision) {
        OfferingUnit offeringUnit = lock(actor, Action.WITHDRAW_OFFER, applicationId, revision);
        if (offeringUnit.offered().isEmpty()) {
            throw new Refusal("", "There is no offer to withdraw");
        }
        return issue(actor, Action.WITHDRAW_OFFER, offeringUnit, List.of());
    }

    /** Withdraws whatever the seller of a unit had offered, without opening it. Call it once the unit is the buyer's, with the application locked. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void withdrawOnSale(Actor actor, Application application, Instant now) {
        OfferVersion last = versions.latest(List.of(application)).get(application.id());
        if (last != null) {
            OfferVersion version = receipts.issue(
                    actor,
                    application,
                    last.number() + 1,
                    application.submittedAnswers().subjects().get(0).currency(),
                    now,
                    List.of());
            record(actor, Action.RULE_ON_SALE, version);
        }
    }

    private OfferingUnit lock(Actor actor, Action action, long applicationId, String revision) {
        OfferingUnit offeringUnit = offeringUnits.own(actor, applications.lock(actor, action, applicationId));
        Conflict.unlessSame(
                revision,
                offeringUnit.revision(),
                "Version " + offeringUnit.revision()
                        + " was received while you had this page open, so nothing was sent from it. That version is shown here. Go on only if you mean to replace it");
        return offeringUnit;
    }

    private OfferVersion issue(Actor actor, Action action, OfferingUnit offeringUnit, List<CapacityPair> pairs) {
        actor.require(action, offeringUnit.unit().company());
        OfferVersion version = receipts.issue(
                actor,
                offeringUnit.application(),
                offeringUnit.revision() + 1,
                offeringUnit.limits().currency(),
                auctions.now(action, offeringUnit.application().auction()),
                pairs);
        record(actor, action, version);
        return version;
    }

    private void record(Actor actor, Action action, OfferVersion version) {
        audit.record(
                actor,
                action,
                new Change(
                                RecordType.OFFER,
                                version.applicationId(),
                                (version.withdrawal() ? "Withdrew the offer" : "Submitted an offer")
                                        + ", with the receipt " + version.reference() + ", whose SHA-256 is "
                                        + version.digest())
                        .seenOnlyBy(Audience.COMPANY));
    }
}

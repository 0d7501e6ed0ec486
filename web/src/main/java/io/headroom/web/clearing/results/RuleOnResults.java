package io.headroom.web.clearing.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.PairResult;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.ApprovedRegistrations;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.run.RunLinks;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationNotifications;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.auction.PublicReason;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The regulator approves the provisional results, or sends them back. */
@ApplicationScoped
public class RuleOnResults {
    private final ResultsGate gate;
    private final AuctionGate auctions;

    private final Register register;
    private final Applications applications;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final RunHistory history;
    private final Signer signer;
    private final ApprovedRegistrations approved;
    private final Nodes nodes;

    RuleOnResults(
            ResultsGate gate,
            AuctionGate auctions,
            Register register,
            Applications applications,
            MarketClock clock,
            AuditTrail audit,
            RunHistory history,
            Signer signer,
            ApprovedRegistrations approved,
            Nodes nodes) {
        this.gate = gate;
        this.auctions = auctions;

        this.register = register;
        this.applications = applications;
        this.clock = clock;
        this.audit = audit;
        this.history = history;
        this.signer = signer;
        this.approved = approved;
        this.nodes = nodes;
    }

    /**
     * Publishes the results and writes the awards to the register. Both happen in one transaction, and only once.
     *
     * @param publicReasons why each earlier run fell, by its number. A run that is left out keeps the reason that it has
     */
    @Transactional
    public void approve(Actor actor, long auctionId, int number, Map<Integer, String> publicReasons) {
        Run run = gate.lock(actor, Action.APPROVE_RESULTS, auctionId, number);
        register.lockAll();
        RunRecord record = gate.checked(actor, run);
        Auction auction = auctions.read(actor, auctionId);
        Instant now = clock.now();
        List<RunSummary> runs = history.upTo(run).stream()
                .map(summary -> summary.asApproved(
                        summary.run() == number ? null : publicReason(summary, publicReasons), summary.run() == number))
                .toList();
        String published = Json.write(signer.sign(
                Signed.RESULTS,
                Results.of(
                        record,
                        now,
                        audit.head().orElse(null),
                        runs,
                        Results.Proof.of(record.input(), signer.publicKey()))));
        run.approve(now, actor.name(), published);
        List<RegisterEntry> entries = entries(auction, record);
        register.persist(entries);
        audit.record(
                actor,
                Action.APPROVE_RESULTS,
                new Change(
                        RecordType.AUCTION,
                        auctionId,
                        "Approved the results of run " + number + ". Entries written to the register: " + entries.size()
                                + ". The published results have SHA-256 " + Digest.of(published)),
                Notification.toMarket(
                        "The results of " + auction.name() + " are approved and published", Links.results(auctionId)));
    }

    /**
     * Sends the results back to the operator, who can correct the other inputs and run the auction again. The offers
     * and the seed of the tie-breaking lot do not change. The reason for publication may be left empty, and written at approval.
     */
    @Transactional
    public void sendBack(Actor actor, long auctionId, int number, String reasons, String publicReason) {
        Run run = gate.lock(actor, Action.SEND_BACK_RESULTS, auctionId, number);
        run.sendBack(
                clock.now(),
                actor.name(),
                Reasons.require(reasons, "sending the results back"),
                publicReason.isBlank() ? null : PublicReason.check("publicReason", publicReason));
        Auction auction = auctions.read(actor, auctionId);
        audit.record(
                actor,
                Action.SEND_BACK_RESULTS,
                new Change(RecordType.AUCTION, auctionId, "Sent back the results of run " + number)
                        .because(reasons)
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                        Role.OPERATOR, "The results of " + auction.name() + " were sent back", RunLinks.path(run)),
                Notification.toRole(
                        Role.MONITOR, "The results of " + auction.name() + " were sent back", RunLinks.path(run)),
                ApplicationNotifications.toApplicants(
                                applications.live(auction),
                                "The provisional results of " + auction.name() + " no longer stand",
                                Links.ownResults(auctionId))
                        .onlyIf(run.releasedAt() != null));
    }

    private static String publicReason(RunSummary fallen, Map<Integer, String> given) {
        if (!fallen.needsRegulatorsReason()) {
            return requireNonNull(fallen.reason());
        }

        String field = "publicReason" + fallen.run();
        String reason = given.getOrDefault(fallen.run(), requireNonNullElse(fallen.reason(), ""));
        if (reason.isBlank()) {
            throw new Refusal(field, "Enter, for publication, why run " + fallen.run() + " fell");
        }
        return PublicReason.check(field, reason);
    }

    private List<RegisterEntry> entries(Auction auction, RunRecord record) {
        Map<Long, Application> live = applications.live(auction).stream()
                .collect(Collectors.toMap(Application::id, application -> application));
        Map<Long, ApprovedRegistration> inForce = approved.inForce(live.values().stream()
                .flatMap(application -> application.qualified().stream())
                .flatMap(qualified -> qualified.answers().unitIds().stream())
                .collect(Collectors.toSet()));
        List<RegisterEntry> entries = new ArrayList<>();
        for (RunRecord.Line award : record.awards()) {
            Application application = requireNonNull(live.get(award.unit().applicationId()));
            Subject first = application.qualifiedAnswers().subjects().get(0);
            ApprovedRegistration fixed = inForce.get(first.unitId());
            Node node = nodes.findById(fixed == null ? first.nodeId() : fixed.nodeId());
            PairResult won = award.result();
            RegisterEntry.Terms terms = new RegisterEntry.Terms(
                    won.number(),
                    award.capacity(),
                    won.pair().years(),
                    won.cleared(),
                    won.offer().currency(),
                    won.pair().price(),
                    requireNonNull(won.paymentPrice()));
            for (int year = 0; year < terms.years(); year++) {
                entries.add(new RegisterEntry(
                        application, record.run(), node, auction.capacityYear().plus(year), terms));
            }
        }
        return entries;
    }
}

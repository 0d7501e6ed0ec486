package io.headroom.web.qualification.application;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A participant starts a draft application for a Capacity Market Unit. The draft starts from the register of plant, and can copy the answers and
 * evidence that the unit last submitted in another auction.
 */
@ApplicationScoped
public class StartApplication {
    private final AuctionGate gate;
    private final Companies companies;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final AuditTrail audit;
    private final EvidenceStore evidence;
    private final StartingAnswers starting;

    StartApplication(
            AuctionGate gate,
            Companies companies,
            MarketUnits marketUnits,
            Applications applications,
            AuditTrail audit,
            EvidenceStore evidence,
            StartingAnswers starting) {
        this.gate = gate;
        this.companies = companies;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.audit = audit;
        this.evidence = evidence;
        this.starting = starting;
    }

    /** Finds the unit's latest submitted application in another auction. The stream must be ordered newest first. */
    public static Optional<Application> lastSubmitted(Stream<Application> ofUnit, Auction except) {
        return ofUnit.filter(
                        other -> other.submission() != null && other.auction().id() != except.id())
                .findFirst();
    }

    /**
     * Returns the id of the unit's application, creating the application if there is none. A new application copies the
     * last submitted answers if {@code fromLast} is true.
     */
    @Transactional
    public long run(Actor actor, long auctionId, long marketUnitId, boolean fromLast) {
        return start(actor, auctionId, marketUnitId, fromLast, starting::fromRecord);
    }

    /** Starts an empty draft, for a caller that is about to replace all its answers. */
    long empty(Actor actor, long auctionId, long marketUnitId) {
        return start(actor, auctionId, marketUnitId, false, unit -> Map.of());
    }

    private long start(
            Actor actor,
            long auctionId,
            long marketUnitId,
            boolean fromLast,
            Function<MarketUnit, Map<String, String>> otherwise) {
        Auction auction = gate.share(actor, Action.EDIT_APPLICATION, auctionId);
        MarketUnit marketUnit = marketUnits.findByIdOptional(marketUnitId).orElseThrow(NotFoundException::new);
        actor.requireOwner(marketUnit.company());
        companies.lock(marketUnit.company());
        Optional<Application> started = applications.of(auction, marketUnit);
        if (started.isPresent()) {
            return started.get().id();
        }
        if (marketUnit.units().isEmpty()) {
            throw new Refusal("", marketUnit.code() + " has been combined or separated since you opened that page");
        }
        Application application = new Application(auction, marketUnit);
        Optional<Application> last =
                lastSubmitted(applications.of(marketUnit).stream(), auction).filter(found -> fromLast);
        application.redraft(
                last.map(found -> starting.fromAnswers(marketUnit, found.submittedAnswers(), found.auction(), auction))
                        .orElseGet(() -> otherwise.apply(marketUnit)));
        applications.persist(application);
        last.ifPresent(found -> carryEvidence(found, application));
        audit.record(
                actor,
                Action.EDIT_APPLICATION,
                new Change(
                                RecordType.APPLICATION,
                                application.id(),
                                "Started the draft"
                                        + last.map(found -> " from the application in "
                                                        + found.auction().name())
                                                .orElse(""))
                        .seenOnlyBy(Audience.COMPANY));
        return application.id();
    }

    /**
     * Copies the permits and connection agreements, which stay valid beyond one auction. Each copy starts as unsent, so
     * the applicant can remove it.
     */
    private void carryEvidence(Application from, Application to) {
        evidence.of(from).stream()
                .filter(file -> file.sent()
                        && (file.purpose().kind() == EvidenceKind.PERMIT
                                || file.purpose().kind() == EvidenceKind.CONNECTION))
                .forEach(file -> evidence.persist(
                        new Evidence(to, file.purpose(), file.file(), null, file.addedAt(), file.addedBy())));
    }
}

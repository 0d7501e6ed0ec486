package io.headroom.web.delivery.sale;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.unit.FormerNames;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.clearing.offer.SubmitOffer;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Questionnaire;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The operator approves or refuses a sale. Approval moves the unit to the buyer at once, with its awards and submitted applications, and without the seller's drafts and offers. */
@ApplicationScoped
public class RuleOnSale {
    private final SaleGate gate;
    private final Auctions auctions;
    private final Applications applications;
    private final Companies companies;
    private final MarketUnits marketUnits;
    private final FormerNames formerNames;
    private final EvidenceStore evidence;
    private final SubmitOffer offers;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final SoldUnits sold;

    RuleOnSale(
            SaleGate gate,
            Auctions auctions,
            Applications applications,
            Companies companies,
            MarketUnits marketUnits,
            FormerNames formerNames,
            EvidenceStore evidence,
            SubmitOffer offers,
            MarketClock clock,
            AuditTrail audit,
            SoldUnits sold) {
        this.gate = gate;
        this.auctions = auctions;
        this.applications = applications;
        this.companies = companies;
        this.marketUnits = marketUnits;
        this.formerNames = formerNames;
        this.evidence = evidence;
        this.offers = offers;
        this.clock = clock;
        this.audit = audit;
        this.sold = sold;
    }

    /** Says why the sale cannot take effect now, if it cannot. */
    Optional<String> obstacle(Sale sale) {
        MarketUnit unit = sale.marketUnit();
        if (unit.units().isEmpty() || unit.company().id() != sale.seller().id()) {
            return Optional.of(unit.code() + " has been combined, separated or sold since this sale was proposed");
        }
        return applications.of(unit).stream()
                .filter(application -> application.status().isLive())
                .map(Application::auction)
                .filter(auction -> auction.stage(clock.now()).hasReached(Stage.CLOSED) && !auction.isOver())
                .findFirst()
                .map(auction -> "The gate of " + auction.name()
                        + " has closed. No sale takes effect until its results are approved")
                .or(() -> Optional.of(
                                "The unit's awards have changed since the buyer accepted, so the buyer must accept again")
                        .filter(any -> sale.awaitsOperator()
                                && !sale.isAcceptedAs(sold.of(unit).digest())));
    }

    @Transactional
    public void approve(Actor actor, long id, String reasons) {
        Sale sale = gate.lock(actor, Action.RULE_ON_SALE, id);
        if (!sale.awaitsOperator()) {
            throw new Refusal("", "The buyer has not yet accepted the sale");
        }
        MarketUnit unit = lock(sale);
        // The time is read first, so that it lies before any gate closure that the check finds still to come.
        Instant now = clock.now();
        Refusal.ifAny(
                obstacle(sale).stream().map(obstacle -> new Fault("", obstacle)).toList());
        Set<MarketUnit> moving = new LinkedHashSet<>(List.of(unit));
        unit.units()
                .forEach(
                        member -> moving.add(marketUnits.withCode(member.code()).orElseThrow()));
        for (MarketUnit each : moving) {
            formerNames.keep(each, sale.seller().name());
            each.sellTo(sale.buyer());
            applications.of(each).forEach(application -> handOver(actor, application, now));
        }
        unit.units().forEach(member -> member.sellTo(sale.buyer()));
        sale.end(Sale.Status.COMPLETED, now);
        audit.recordEach(
                actor,
                Action.RULE_ON_SALE,
                unit.units().stream()
                        .map(member -> new Change(
                                RecordType.UNIT,
                                member.id(),
                                "Sold by " + sale.seller().name() + " to "
                                        + sale.buyer().name()))
                        .toList());
        audit.record(
                actor,
                Action.RULE_ON_SALE,
                AgreeSale.change(sale, "Approved").because(reasons.isBlank() ? null : reasons),
                AgreeSale.toBoth(sale, "has taken effect. Any offer for it must be made again"));
    }

    @Transactional
    public void refuse(Actor actor, long id, String reasons) {
        Sale sale = gate.lock(actor, Action.RULE_ON_SALE, id);
        sale.end(Sale.Status.REFUSED, clock.now());
        audit.record(
                actor,
                Action.RULE_ON_SALE,
                AgreeSale.change(sale, "Refused").because(Reasons.require(reasons, "refusing the sale")),
                AgreeSale.toBoth(sale, "has a ruling"));
    }

    /** Takes the locks in the order that a submission does: auctions, applications, companies, and then the unit. */
    private MarketUnit lock(Sale sale) {
        List<Application> made = applications.of(sale.marketUnit());
        made.stream()
                .map(Application::auction)
                .sorted(Comparator.comparingLong(Auction::id))
                .forEach(auctions::share);
        made.forEach(applications::lock);
        Stream.of(sale.seller(), sale.buyer())
                .sorted(Comparator.comparingLong(Company::id))
                .forEach(companies::lock);
        return marketUnits.lock(sale.marketUnit());
    }

    private void handOver(Actor actor, Application application, Instant now) {
        evidence.of(application).stream().filter(file -> !file.sent()).forEach(evidence::remove);
        if (application.submission() == null) {
            applications.delete(application);
            return;
        }
        application.redraft(Questionnaire.write(application.submittedAnswers()).values());
        if (!application.auction().isOver()) {
            offers.withdrawOnSale(actor, application, now);
        }
    }
}

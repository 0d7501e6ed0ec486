package io.headroom.web.delivery.sale;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The seller proposes the sale of a Capacity Market Unit, and the buyer accepts it. Either can call it off until the operator has approved it. */
@ApplicationScoped
public class AgreeSale {
    private final MarketUnitGate units;
    private final SaleGate gate;
    private final Sales sales;
    private final Companies companies;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final SoldUnits sold;

    AgreeSale(
            MarketUnitGate units,
            SaleGate gate,
            Sales sales,
            Companies companies,
            MarketClock clock,
            AuditTrail audit,
            SoldUnits sold) {
        this.units = units;
        this.gate = gate;
        this.sales = sales;
        this.companies = companies;
        this.clock = clock;
        this.audit = audit;
        this.sold = sold;
    }

    /** Returns the sale's id. The buyer is named in full, so that no list of companies is shown. */
    @Transactional
    public long propose(Actor actor, long marketUnitId, String buyerName, String note) {
        MarketUnit unit = units.lock(actor, Action.AGREE_SALE, marketUnitId);
        if (unit.units().isEmpty()) {
            throw new Refusal(
                    "",
                    unit.code()
                            + " is part of a combination, or has been separated. Only a whole Capacity Market Unit can be sold");
        }
        if (sales.of(unit).stream().anyMatch(Sale::isOpen)) {
            throw new Refusal("", "A sale of " + unit.code() + " is already under way");
        }
        Company buyer = companies
                .named(buyerName)
                .orElseThrow(
                        () -> new Refusal("buyer", "No company has this name. Ask the buyer for its name in Headroom"));
        if (buyer.id() == unit.company().id()) {
            throw new Refusal("buyer", buyer.name() + " already owns the unit");
        }
        Sale sale = new Sale(unit, unit.company(), buyer, note, clock.now());
        sales.persist(sale);
        audit.record(
                actor,
                Action.AGREE_SALE,
                change(sale, "Proposed"),
                Notification.toCompany(
                        buyer, "The sale of " + unit.name() + " is proposed to you", Links.sale(sale.id())));
        return sale.id();
    }

    /** Accepts the unit as it stands. {@code seen} is the digest of what the buyer was shown, or null if it was shown nothing. */
    @Transactional
    public void accept(Actor actor, long id, @Nullable String seen) {
        Sale sale = gate.lock(actor, Action.AGREE_SALE, id);
        String digest = sold.of(sale.marketUnit()).digest();
        if (!actor.actsFor(sale.buyer())) {
            throw new Refusal("", "Only " + sale.buyer().name() + " can accept the sale");
        }
        if (sale.isAcceptedAs(digest)) {
            throw new Refusal("", "The sale has already been accepted");
        }
        Conflict.unlessSame(
                seen == null ? digest : seen,
                digest,
                "The unit's awards changed while you had this page open, so nothing was accepted. Read them again");
        sale.accept(digest);
        String title = "The sale of " + sale.marketUnit().name() + " is accepted, and needs the operator's ruling";
        audit.record(
                actor,
                Action.AGREE_SALE,
                change(sale, "Accepted"),
                Notification.toRole(Role.OPERATOR, title, Links.sale(id)),
                Notification.toCompany(sale.seller(), title, Links.sale(id)));
    }

    @Transactional
    public void callOff(Actor actor, long id) {
        Sale sale = gate.lock(actor, Action.AGREE_SALE, id);
        sale.end(Sale.Status.CALLED_OFF, clock.now());
        audit.record(actor, Action.AGREE_SALE, change(sale, "Called off"), toBoth(sale, "is called off"));
    }

    static Change change(Sale sale, String verb) {
        return new Change(
                RecordType.SALE,
                sale.id(),
                verb + " the sale of " + sale.marketUnit().label() + " by "
                        + sale.seller().name() + " to " + sale.buyer().name());
    }

    static Notification toBoth(Sale sale, String news) {
        return Notification.toCompanies(
                List.of(sale.seller(), sale.buyer()),
                "The sale of " + sale.marketUnit().name() + " " + news,
                Links.sale(sale.id()));
    }
}

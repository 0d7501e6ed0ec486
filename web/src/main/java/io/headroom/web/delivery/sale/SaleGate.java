package io.headroom.web.delivery.sale;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.List;

/** Loads a sale for its seller, its buyer or staff. Other participants get "not found". */
@ApplicationScoped
public class SaleGate {
    private final Sales sales;

    SaleGate(Sales sales) {
        this.sales = sales;
    }

    public List<Sale> all(Actor actor) {
        actor.require(Action.READ_SALES);
        return actor.role().isStaff() ? sales.newestFirst() : sales.between(actor.companies());
    }

    public Sale read(Actor actor, Action action, long id) {
        actor.require(action);
        return sales.findByIdOptional(id)
                .filter(sale -> actor.role().isStaff() || actor.actsFor(sale.seller()) || actor.actsFor(sale.buyer()))
                .orElseThrow(NotFoundException::new);
    }

    /** Locks the sale, and refuses the action if it has ended. */
    Sale lock(Actor actor, Action action, long id) {
        Sale sale = sales.lock(read(actor, action, id));
        if (!sale.isOpen()) {
            throw new Refusal("", "This sale has ended. " + sale.status().label());
        }
        return sale;
    }
}

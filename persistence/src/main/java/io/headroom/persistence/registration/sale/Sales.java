package io.headroom.persistence.registration.sale;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Finds and stores sales of units. */
@ApplicationScoped
public class Sales implements Store<Sale> {
    /** Who has owned units over time. */
    public record Owners(List<Sale> oldestFirst) {
        public Company at(MarketUnit unit, Instant time) {
            return of(unit).stream()
                    .filter(sale -> requireNonNull(sale.endedAt()).isAfter(time))
                    .findFirst()
                    .map(Sale::seller)
                    .orElseGet(unit::company);
        }

        /** Returns the unit's completed sales, oldest first. */
        public List<Sale> of(MarketUnit unit) {
            return oldestFirst.stream()
                    .filter(sale -> sale.marketUnit().id() == unit.id())
                    .toList();
        }
    }

    public Owners owners() {
        return new Owners(list("status = ?1 order by endedAt, id", Sale.Status.COMPLETED));
    }

    /** Returns the unit's sales, newest first. */
    public List<Sale> of(MarketUnit unit) {
        return list("marketUnit = ?1 order by id desc", unit);
    }

    /** Returns the sales that these companies are party to, newest first. */
    public List<Sale> between(Set<Long> companyIds) {
        return list("seller.id in ?1 or buyer.id in ?1 order by id desc", companyIds);
    }

    public List<Sale> newestFirst() {
        return list("order by id desc");
    }
}

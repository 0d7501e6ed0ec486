package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and stores registered units. */
@ApplicationScoped
public class Units implements Store<Unit> {
    public static final List<Ordering> ORDERS = List.of(
            new Ordering("", "Unit", "lower(u.name), u.id"),
            new Ordering("company", "Company", "lower(c.name)"),
            new Ordering("node", "Node", "lower(n.details.name)"));

    public List<Unit> ownedBy(Set<Long> companyIds) {
        return list(
                "from Unit u join fetch u.company join fetch u.node join fetch u.marketUnit where u.company.id in ?1 order by u.company.name, u.name",
                companyIds);
    }

    public Optional<Unit> withCode(String code) {
        return find("code", code).firstResultOptional();
    }

    /** A company, with how many units it has registered. */
    public record Owner(long id, String name, long units) {}

    public List<Unit> withChangeWaiting() {
        return list("changeWaiting = true order by name");
    }

    /** Searches all companies' units by ID, name, owner, node or connection point, their generators' and sites' included. */
    public PanacheQuery<Unit> search(String text, @Nullable Long companyId, boolean onlyWaiting, String sort) {
        return find(
                """
                from Unit u join fetch u.company c join fetch u.node n join fetch u.marketUnit m
                where (?2 = 0L or c.id = ?2) and (?3 = false or u.changeWaiting = true)
                  and (function(searchable as String, concat(u.code, ' ', u.name, ' ', m.code, ' ', c.name, ' ', n.details.name, ' ', coalesce(u.reference, ''))) like ?1 escape '!'
                    or exists (select 1 from Component p where p.unit = u
                      and function(searchable as String, concat(p.details.name, ' ', coalesce(p.details.reference, ''))) like ?1 escape '!')
   or\s""" + FormerNames.matching("?1") + ") " + Ordering.orderBy(ORDERS, sort),
                Search.containing(text),
                companyId == null ? 0L : companyId,
                onlyWaiting);
    }

    /** Searches the companies by name. */
    public List<Owner> owners(String text) {
        return getEntityManager()
                .createQuery("""
                select c.id, c.name, (select count(*) from Unit u where u.company = c) from Company c
                where function(searchable as String, c.name) like ?1 escape '!'
                            or exists (select 1 from FormerName f where f.companyId = c.id and function(searchable as String, f.name) like ?1 escape '!')
                        order by lower(c.name)""", Owner.class)
                .setParameter(1, Search.containing(text))
                .getResultList();
    }

    /** Whether any submitted answers, confirmed size or approved registration is about this unit, or it has ever opted out. */
    public boolean wasUsed(Unit unit) {
        return (Boolean) getEntityManager()
                .createNativeQuery("""
                select exists (select from answer where unit_id = ?1) or exists (select from commissioned_size where unit_id = ?1)
                    or exists (select from approved_registration where unit_id = ?1) or exists (select from sale where market_unit_id = ?2)
                            or exists (select from past_unit where market_unit_id = ?2)
                            or exists (select from opt_out where market_unit_id = ?2)""", Boolean.class)
                .setParameter(1, unit.id())
                .setParameter(2, unit.marketUnit().id())
                .getSingleResult();
    }
}

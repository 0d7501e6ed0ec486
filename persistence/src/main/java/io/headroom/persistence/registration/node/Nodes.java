package io.headroom.persistence.registration.node;

import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the nodes of the Transmission System. */
@ApplicationScoped
public class Nodes implements Store<Node> {
    public static final List<Ordering> ORDERS = List.of(
            new Ordering("", "Name", "lower(details.name), code"),
            new Ordering("number", "Number", "length(code), code"),
            new Ordering("jurisdiction", "Jurisdiction", "details.jurisdiction"));

    public List<Node> byName() {
        return list(Ordering.orderBy(ORDERS, "").strip());
    }

    public PanacheQuery<Node> matching(String search, String sort) {
        return find(
                "function(searchable as String, concat(code, ' ', details.name)) like ?1 escape '!'"
                        + Ordering.orderBy(ORDERS, sort),
                Search.containing(search));
    }

    /** Blocks other changes to the list of nodes until the transaction ends. Reading is not blocked. */
    public void lockList() {
        getEntityManager()
                .createNativeQuery("lock table node in share row exclusive mode")
                .executeUpdate();
    }

    public boolean isUsed(Node node) {
        return (Boolean) getEntityManager()
                .createNativeQuery("""
                select ?1 in (select node_id from unit union select node_id from area_node union select node_id from earlier_award union select node_id from answer)
                """)
                .setParameter(1, node.id())
                .getSingleResult();
    }
}

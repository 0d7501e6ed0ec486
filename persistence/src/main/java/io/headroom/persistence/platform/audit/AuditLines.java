package io.headroom.persistence.platform.audit;

import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Searches the audit events that the market monitor may see. */
@ApplicationScoped
public class AuditLines implements Store<AuditLine> {
    /**
     * The criteria of a search. A criterion that is null or empty matches every event, and every word of the search
     * text must be found.
     */
    public record Filter(
            String search,
            @Nullable RecordType type,
            @Nullable Long auctionId,
            @Nullable Instant from,
            @Nullable Instant before) {}

    public static final List<Ordering> ORDERS = List.of(
            new Ordering("", "Newest", "at desc, id desc"),
            new Ordering("oldest", "Oldest", "at, id"),
            new Ordering("who", "Who", "actorName"));

    public PanacheQuery<AuditLine> matching(Filter filter, String sort) {
        Map<String, @Nullable Object> wanted = new LinkedHashMap<>();
        wanted.put("recordType = ?", filter.type());
        wanted.put("auctionId = ?", filter.auctionId());
        wanted.put("at >= ?", filter.from());
        wanted.put("at < ?", filter.before());
        StringBuilder query = new StringBuilder("from AuditLine where true");
        List<Object> values = new ArrayList<>();
        wanted.forEach((condition, value) -> {
            if (value != null) {
                values.add(value);
                query.append(" and ").append(condition).append(values.size());
            }
        });
        filter.search()
                .replaceAll("\\s+", "\n")
                .lines()
                .filter(word -> !word.isEmpty())
                .forEach(word -> {
                    values.add(Search.containing(word));
                    query.append(
                                    " and function(searchable as String, concat(actorName, ' ', summary, ' ', recordName, ' ', coalesce(reason, ''), ' ', coalesce(companyName, ''), ' ', coalesce(auctionName, ''))) like ?")
                            .append(values.size())
                            .append(" escape '!'");
                });
        return find(query + Ordering.orderBy(ORDERS, sort), values.toArray());
    }
}

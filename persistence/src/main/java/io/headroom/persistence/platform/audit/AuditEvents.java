package io.headroom.persistence.platform.audit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Finds and stores the events of the audit trail. When a transaction commits, the database links its events into a hash
 * chain.
 */
@ApplicationScoped
public class AuditEvents implements Store<AuditEvent> {
    /** Writes what the session holds, and then these events, in order and by one statement. */
    public void add(List<AuditEvent> events) {
        flush();
        Function<Function<AuditEvent, @Nullable Object>, String[]> column = field -> events.stream()
                .map(field)
                .map(value -> Objects.toString(value, null))
                .toArray(String[]::new);
        List<String[]> columns = List.of(
                column.apply(AuditEvent::at),
                column.apply(AuditEvent::actorSubject),
                column.apply(AuditEvent::actorName),
                column.apply(AuditEvent::action),
                column.apply(event -> event.change().recordType().name()),
                column.apply(event -> event.change().recordId()),
                column.apply(event -> event.change().audience().name()),
                column.apply(event -> event.change().summary()),
                column.apply(event -> event.change().reason()));
        getEntityManager().unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement("""
                    insert into audit_event (at, actor_subject, actor_name, action, record_type, record_id, audience, summary, reason)
                    select * from unnest(?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[], ?::bigint[], ?::text[], ?::text[], ?::text[])""")) {
                for (int i = 0; i < columns.size(); i++) {
                    insert.setArray(i + 1, connection.createArrayOf("text", columns.get(i)));
                }
                insert.executeUpdate();
            }
        });
    }

    /** Returns the events of one record that these audiences may see, newest first. */
    public List<AuditEvent> history(RecordType type, long id, Set<Audience> audiences) {
        return list(
                "change.recordType = ?1 and change.recordId = ?2 and change.audience in ?3 order by id desc",
                type,
                id,
                audiences);
    }

    /**
     * Returns the latest events of all records of one type. It does not filter by audience, so the reader must be
     * allowed to see them all.
     */
    public List<AuditEvent> recent(RecordType type, int most) {
        return find("change.recordType = ?1 order by id desc", type)
                .range(0, most - 1)
                .list();
    }

    /**
     * Returns the position and hash of the last event in the hash chain. The current transaction's events are not yet
     * in the chain.
     */
    public Optional<String> head() {
        List<?> last = getEntityManager()
                .createNativeQuery(
                        "select position || ':' || encode(hash, 'hex') from audit_link order by position desc limit 1")
                .getResultList();
        return last.stream().map(Object::toString).findFirst();
    }

    /** Returns the hash of the last event that is not a company's own business, or an empty text if there is none. */
    public String lastSeenByStaff() {
        List<?> last = getEntityManager().createNativeQuery("""
                        select encode(l.hash, 'hex') from audit_link l
                        where (select audience from audit_event where id = l.event_id) <> 'COMPANY' order by l.position desc limit 1""").getResultList();
        return last.isEmpty() ? "" : last.get(0).toString();
    }

    /**
     * Adds this transaction's events to the hash chain at once, not at commit. Every other commit with events then
     * waits for this transaction, so use it only for a data load that runs alone.
     */
    public void chainNow() {
        getEntityManager()
                .createNativeQuery("set constraints chained immediate")
                .executeUpdate();
    }
}

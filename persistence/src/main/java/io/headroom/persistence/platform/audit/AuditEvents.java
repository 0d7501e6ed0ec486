package io.headroom.persistence.platform.audit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@ApplicationScoped
public class AuditEvents implements Store<AuditEvent> {
    /** Newest first. */
    public List<AuditEvent> history(RecordType type, long id, Set<Audience> audiences) {
        return list(
                "change.recordType = ?1 and change.recordId = ?2 and change.audience in ?3 order by id desc",
                type,
                id,
                audiences);
    }

    /** The latest events of all records of one type, each of which the reader may see. */
    public List<AuditEvent> recent(RecordType type, int most) {
        return find("change.recordType = ?1 order by id desc", type)
                .range(0, most - 1)
                .list();
    }

    /** The position and hash of the last event that is chained. Those of this transaction are not yet. */
    public Optional<String> head() {
        List<?> last = getEntityManager()
                .createNativeQuery(
                        "select position || ':' || encode(hash, 'hex') from audit_link order by position desc limit 1")
                .getResultList();
        return last.stream().map(Object::toString).findFirst();
    }

    /** Chains this transaction's events now. Every other commit then waits for it, so it is only for a load that runs alone. */
    public void chainNow() {
        getEntityManager()
                .createNativeQuery("set constraints chained immediate")
                .executeUpdate();
    }
}

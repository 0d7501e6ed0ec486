package io.headroom.persistence.audit;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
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
}

package io.headroom.persistence.platform.audit;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * One event in the audit trail: who did what to which record, and when. The database refuses to change or delete an
 * event.
 */
@Entity
public class AuditEvent extends Stored {
    private Instant at;
    private String actorSubject;
    private String actorName;
    private String action;

    @Embedded
    private Change change;

    protected AuditEvent() {}

    public AuditEvent(Instant at, String actorSubject, String actorName, String action, Change change) {
        this.at = at;
        this.actorSubject = actorSubject;
        this.actorName = actorName;
        this.action = action;
        this.change = change;
    }

    public Instant at() {
        return at;
    }

    public String actorSubject() {
        return actorSubject;
    }

    public String actorName() {
        return actorName;
    }

    public String action() {
        return action;
    }

    public Change change() {
        return change;
    }
}

package io.headroom.web.platform.audit;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.AuditEvents;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.inbox.Notifier;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Records who changed what and when, and sends the notifications that go with each change. It also reads back the
 * history of a record.
 */
@ApplicationScoped
public class AuditTrail {
    private static final ThreadLocal<List<AuditEvent>> GATHERED = new ThreadLocal<>();

    private final AuditEvents events;
    private final Notifier notifier;
    private final MarketClock clock;

    AuditTrail(AuditEvents events, Notifier notifier, MarketClock clock) {
        this.events = events;
        this.notifier = notifier;
        this.clock = clock;
    }

    /** Writes the event and sends its notifications, in the transaction of the change itself. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void record(Actor actor, Action action, Change change, Notification... notifications) {
        recordEach(actor, action, List.of(change));
        Stream.of(notifications).forEach(notifier::send);
    }

    /** Writes an event for each of many records. Recording them one by one would flush the whole session each time. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void recordEach(Actor actor, Action action, List<Change> changes) {
        List<AuditEvent> made =
                changes.stream().map(change -> event(actor, action, change)).toList();
        List<AuditEvent> gathered = GATHERED.get();
        if (gathered == null) {
            events.add(made);
        } else {
            gathered.addAll(made);
        }
    }

    /** Runs many changes, and then writes all their events by one statement, in the same transaction. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void together(Runnable changes) {
        List<AuditEvent> gathered = new ArrayList<>();
        GATHERED.set(gathered);
        try {
            changes.run();
        } finally {
            GATHERED.remove();
        }
        events.add(gathered);
    }

    public Optional<String> head() {
        return events.head();
    }

    /**
     * Returns the events of a record that the reader's role may see. The caller must already have checked that the
     * reader may see the record itself.
     */
    public List<AuditEvent> history(Actor reader, RecordType type, long id) {
        Set<Audience> audiences = EnumSet.of(Audience.ALL);
        if (reader.role().isStaff()) {
            audiences.add(Audience.STAFF);
        }
        if (reader.role() == Role.PARTICIPANT) {
            audiences.add(Audience.COMPANY);
        }
        return events.history(type, id, audiences);
    }

    private AuditEvent event(Actor actor, Action action, Change change) {
        return new AuditEvent(clock.now(), actor.subject(), actor.name(), action.name(), change);
    }
}

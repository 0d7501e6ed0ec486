package io.headroom.web.platform.audit;

import io.headroom.persistence.platform.audit.AuditEvents;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Keeps what is costly to work out for a staff page, until something that staff can see has changed. Every change has its
 * audit event, so the last such event tells any instance whether its copy still holds. A rush of offers changes nothing here.
 * It is for display only: an action always works its checks out afresh.
 */
@ApplicationScoped
public class StaffMemo {
    private record Kept(List<Object> asOf, Map<Object, Object> values) {}

    private final AuditEvents events;
    private final MarketClock clock;
    private volatile Kept kept = new Kept(List.of(), Map.of());

    StaffMemo(AuditEvents events, MarketClock clock) {
        this.events = events;
        this.clock = clock;
    }

    /** The key must hold all else that the value depends on, such as its reader and the stage. The value must hold no entity. */
    @SuppressWarnings("unchecked") // Each key belongs to one caller, and so to one type.
    public <T> T of(List<Object> key, Supplier<T> work) {
        // Time alone can change a task, as when a reply becomes overdue.
        List<Object> asOf = List.of(events.lastSeenByStaff(), clock.now().truncatedTo(ChronoUnit.MINUTES));
        Kept current = kept;
        if (!current.asOf().equals(asOf)) {
            current = new Kept(asOf, new ConcurrentHashMap<>());
            kept = current;
        }
        Object value = current.values().get(key);
        if (value == null) {
            value = work.get();
            current.values().put(key, value);
        }
        return (T) value;
    }
}

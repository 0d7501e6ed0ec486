package io.headroom.persistence.platform.inbox;

import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds and stores outgoing e-mails, and hands out those that are due to be sent. */
@ApplicationScoped
public class Outbox implements Store<OutboxMail> {
    /** Locks and returns the e-mail that has been due longest, skipping any that another instance is sending. */
    public Optional<OutboxMail> takeNext(Instant now) {
        List<?> due = getEntityManager()
                .createNativeQuery(
                        "select * from outbox_mail where sent_at is null and not refused and due_at <= ?1 order by due_at, id limit 1 for update skip locked",
                        OutboxMail.class)
                .setParameter(1, now)
                .getResultList();
        return due.stream().findFirst().map(OutboxMail.class::cast);
    }

    public PanacheQuery<OutboxMail> waiting() {
        return find("sentAt is null order by id");
    }

    public long failing() {
        return count("sentAt is null and attempts > 0");
    }

    public void makeAllDue(Instant now) {
        // The e-mail that is being sent is locked, perhaps for minutes.
        getEntityManager()
                .createNativeQuery(
                        "update outbox_mail set due_at = least(due_at, ?1), refused = false where id in (select id from outbox_mail where sent_at is null for update skip locked)")
                .setParameter(1, now)
                .executeUpdate();
    }
}

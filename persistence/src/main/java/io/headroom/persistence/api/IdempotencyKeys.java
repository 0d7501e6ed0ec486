package io.headroom.persistence.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.time.Instant;
import java.util.Optional;

/**
 * Stores the idempotency keys that API clients send with their submissions, so that a repeated request is recognised
 * and not carried out twice.
 */
@ApplicationScoped
public class IdempotencyKeys {
    public record Use(String fingerprint, int version) {}

    private final EntityManager entities;

    IdempotencyKeys(EntityManager entities) {
        this.entities = entities;
    }

    /**
     * Claims the key and returns empty, or returns the key's first use if it is already claimed. It waits for any
     * unfinished transaction that has claimed the same key.
     */
    public Optional<Use> take(String subject, String key, String fingerprint, Instant now) {
        int taken = query(
                        "insert into idempotency_key (subject, key, fingerprint, used_at) values (?1, ?2, ?3, ?4) on conflict do nothing",
                        subject,
                        key)
                .setParameter(3, fingerprint)
                .setParameter(4, now)
                .executeUpdate();
        if (taken == 1) {
            return Optional.empty();
        }
        Object[] row = (Object[])
                query("select fingerprint, version from idempotency_key where subject = ?1 and key = ?2", subject, key)
                        .getSingleResult();
        return Optional.of(new Use((String) row[0], (Integer) row[1]));
    }

    public boolean isUsed(String subject, String key) {
        return !query("select 1 from idempotency_key where subject = ?1 and key = ?2", subject, key)
                .getResultList()
                .isEmpty();
    }

    public void gave(String subject, String key, int version) {
        query("update idempotency_key set version = ?3 where subject = ?1 and key = ?2", subject, key)
                .setParameter(3, version)
                .executeUpdate();
    }

    private Query query(String sql, String subject, String key) {
        return entities.createNativeQuery(sql).setParameter(1, subject).setParameter(2, key);
    }
}

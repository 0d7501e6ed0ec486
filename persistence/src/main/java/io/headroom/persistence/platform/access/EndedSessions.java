package io.headroom.persistence.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;

/** Stores the ids of Keycloak sessions that have ended, for as long as one of their cookies could still be valid. */
@ApplicationScoped
public class EndedSessions {
    private final EntityManager database;

    EndedSessions(EntityManager database) {
        this.database = database;
    }

    public boolean has(String id) {
        return !database.createNativeQuery("select 1 from ended_session where id = ?1")
                .setParameter(1, id)
                .getResultList()
                .isEmpty();
    }

    /** Adds the sessions, and forgets any that ended longer ago than a login can last. */
    @Transactional
    public void add(List<String> ids) {
        database.createNativeQuery("delete from ended_session where ended_at < now() - interval '1 day'")
                .executeUpdate();
        ids.forEach(
                id -> database.createNativeQuery("insert into ended_session (id) values (?1) on conflict do nothing")
                        .setParameter(1, id)
                        .executeUpdate());
    }
}

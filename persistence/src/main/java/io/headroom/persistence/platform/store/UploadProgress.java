package io.headroom.persistence.platform.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;

/**
 * Tells how far a user's upload has got. Its rows cannot be seen until it commits, but its connection's name can be, from any
 * instance. PostgreSQL also puts the name back when the transaction ends, however it ends.
 */
@ApplicationScoped
public class UploadProgress {
    public record Count(int done, int all) {}

    private final EntityManager entities;

    UploadProgress(EntityManager entities) {
        this.entities = entities;
    }

    public void report(long accountId, int done, int all) {
        entities.createNativeQuery("select set_config('application_name', ?1, true)")
                .setParameter(1, prefix(accountId) + done + "/" + all)
                .getSingleResult();
    }

    public Optional<Count> of(long accountId) {
        List<?> names = entities.createNativeQuery(
                        "select application_name from pg_stat_activity where datname = current_database() and starts_with(application_name, ?1)")
                .setParameter(1, prefix(accountId))
                .getResultList();
        return names.stream()
                .findFirst()
                .map(name ->
                        name.toString().substring(prefix(accountId).length()).split("/", -1))
                .map(parts -> new Count(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
    }

    private static String prefix(long accountId) {
        return "Upload by account " + accountId + ": ";
    }
}

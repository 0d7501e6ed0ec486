package io.headroom.persistence.platform.proof;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** Stores the installation's one signing key. */
@ApplicationScoped
public class SigningKeys {
    public record Pair(String publicKey, ByteBuffer sealedPrivateKey) {}

    private final EntityManager database;

    SigningKeys(EntityManager database) {
        this.database = database;
    }

    public Optional<Pair> find() {
        List<?> rows = database.createNativeQuery("select public_key, sealed_private_key from signing_key")
                .setFlushMode(FlushModeType.COMMIT)
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new Pair((String) row[0], ByteBuffer.wrap((byte[]) row[1])))
                .findFirst();
    }

    /** Stores the key, unless another instance has just stored one. */
    public void offer(String publicKey, byte[] sealedPrivateKey) {
        database.createNativeQuery(
                        "insert into signing_key (public_key, sealed_private_key) values (?1, ?2) on conflict do nothing")
                .setParameter(1, publicKey)
                .setParameter(2, sealedPrivateKey)
                .executeUpdate();
    }
}

package io.headroom.web.setup.snapshot;

import io.headroom.core.derating.DeRatingPack;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the contents of published packs. A published pack never changes, so each instance caches the packs it has read.
 */
@ApplicationScoped
public class Snapshots {
    /** A snapshot, with its parameters ready for use. */
    public record Read(PackSnapshot snapshot, Parameters parameters) {
        public static Read of(PackSnapshot snapshot) {
            return new Read(snapshot, snapshot.parameters());
        }

        public DeRatingPack deRating() {
            return parameters.pack();
        }
    }

    private final Map<String, Read> byDigest = new ConcurrentHashMap<>();

    public Read of(Pack pack) {
        return byDigest.computeIfAbsent(
                pack.digest(), digest -> Read.of(Json.read(pack.snapshot(), PackSnapshot.class)));
    }
}

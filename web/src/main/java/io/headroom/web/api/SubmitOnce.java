package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.api.IdempotencyKeys;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs an API submission at most once for each idempotency key, so that a client can safely retry. A refused submission
 * leaves the key unused.
 */
@ApplicationScoped
class SubmitOnce {
    static final String KEY = "Idempotency-Key";

    record Outcome(int version, boolean replayed) {
        Response answer(String location, String json) {
            return created(Response.status(Response.Status.CREATED).header("Location", location), json);
        }

        Response created(Response.ResponseBuilder response, String json) {
            return (replayed ? response.header("Idempotent-Replayed", "true") : response)
                    .entity(json)
                    .build();
        }
    }

    private final IdempotencyKeys keys;
    private final Seal seal;
    private final MarketClock clock;

    SubmitOnce(IdempotencyKeys keys, Seal seal, MarketClock clock) {
        this.keys = keys;
        this.seal = seal;
        this.clock = clock;
    }

    /**
     * Runs the work, unless this key has already been used for the same request. The work returns the version number of
     * the submission.
     */
    @Transactional
    Outcome once(Actor actor, @Nullable String header, String path, JsonNode body, IntSupplier work) {
        if (header == null) {
            return new Outcome(work.getAsInt(), false);
        }
        if (!header.matches("[!-~]{1,200}")) {
            throw new WebApplicationException(
                    Problem.of(400, "An " + KEY + " is 1 to 200 visible ASCII characters, such as a UUID")
                            .build());
        }
        String key = stored(actor, header);
        String fingerprint = seal.fingerprint(actor.subject() + "\n" + key + "\n" + path + "\n" + Json.canonical(body));
        Optional<IdempotencyKeys.Use> first = keys.take(actor.subject(), key, fingerprint, clock.now());
        if (first.isPresent() && !first.get().fingerprint().equals(fingerprint)) {
            throw new WebApplicationException(Problem.of(
                            Problem.UNPROCESSABLE,
                            "This " + KEY + " was used for another request. Give each submission a key of its own")
                    .build());
        }
        if (first.isPresent()) {
            return new Outcome(first.get().version(), true);
        }
        int version = work.getAsInt();
        keys.gave(actor.subject(), key, version);
        return new Outcome(version, false);
    }

    /**
     * The header's standard puts the key in quotes, and many clients leave them out. A new key is stored without them, but an
     * older one may have been stored with them.
     */
    private String stored(Actor actor, String header) {
        String bare = header.replaceFirst("^\"(.+)\"$", "$1");
        return Stream.of(header, bare, '"' + bare + '"')
                .distinct()
                .filter(spelling -> keys.isUsed(actor.subject(), spelling))
                .findFirst()
                .orElse(bare);
    }
}

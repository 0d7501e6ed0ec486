package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.EndedSessions;
import io.quarkus.oidc.SecurityEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Records each sign-out, so that a copy of the session's cookie stops working at every instance. */
@ApplicationScoped
class SignOuts {
    /** The claim in which Keycloak names the session. */
    static final String SESSION = "sid";

    private final EndedSessions ended;
    private final ExecutorService threads;

    SignOuts(EndedSessions ended, ExecutorService threads) {
        this.ended = ended;
        this.threads = threads;
    }

    /** The event comes on a thread that must not wait for the database. */
    void record(@Observes SecurityEvent event) {
        if (event.getEventType() == SecurityEvent.Type.OIDC_LOGOUT_RP_INITIATED
                && event.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token) {
            token.<String>claim(SESSION).ifPresent(id -> threads.execute(() -> ended.add(List.of(id))));
        }
    }
}

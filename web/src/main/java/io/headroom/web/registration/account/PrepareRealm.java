package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.access.KeycloakHealth;
import io.headroom.web.platform.inbox.MailQueue;
import io.quarkus.runtime.Quarkus;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Prepares Keycloak each time a real installation starts: it sets the address to return to after signing in, and
 * invites the administrator if a link is configured. It retries until Keycloak answers.
 */
@ApplicationScoped
class PrepareRealm {
    private static final Logger LOG = Logger.getLogger(PrepareRealm.class);

    private volatile boolean done;

    private final Optional<String> email;
    private final Optional<String> link;
    private final Clients clients;
    private final InviteUser invite;
    private final MailQueue mailQueue;
    private final KeycloakHealth keycloak;

    PrepareRealm(
            @ConfigProperty(name = "headroom.administrator.email") Optional<String> email,
            @ConfigProperty(name = "headroom.administrator.link") Optional<String> link,
            Clients clients,
            InviteUser invite,
            MailQueue mailQueue,
            KeycloakHealth keycloak) {
        this.email = email;
        this.link = link;
        this.clients = clients;
        this.invite = invite;
        this.mailQueue = mailQueue;
        this.keycloak = keycloak;
    }

    @Scheduled(every = "${headroom.prepare.every}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        if (done || !keycloak.isUp()) {
            return;
        }
        try {
            clients.allowReturnTo(mailQueue.addressOf("/*"));
            link.ifPresent(token -> invite.administrator(email.orElseThrow(), token));
            done = true;
        } catch (Logins.Unavailable later) {
            LOG.debug("Keycloak will be tried again");
        } catch (Refusal refusal) {
            LOG.errorf("The administrator could not be invited: %s", refusal.getMessage());
            Quarkus.asyncExit(1);
        }
    }
}

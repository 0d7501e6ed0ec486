package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/**
 * Passes account changes to Keycloak after they have taken effect in Headroom, and retries any that fail. Removing a
 * user therefore never waits for Keycloak to be up.
 */
@ApplicationScoped
public class SyncKeycloak {
    private final Accounts accounts;
    private final Logins logins;
    private final Clients clients;

    SyncKeycloak(Accounts accounts, Logins logins, Clients clients) {
        this.accounts = accounts;
        this.logins = logins;
        this.clients = clients;
    }

    /**
     * Updates Keycloak for one account. Call this after the change has committed. Returns a sentence for the user if
     * Keycloak could not be reached, and otherwise an empty string.
     */
    public String now(long accountId) {
        return align(accountId)
                ? ""
                : " This already holds in Headroom. Keycloak did not answer, and will be told when it does.";
    }

    @Scheduled(every = "30s", delayed = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void all() {
        QuarkusTransaction.requiringNew().call(accounts::withStaleLogins).forEach(account -> align(account.id()));
    }

    private boolean align(long accountId) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                Account account = accounts.lock(accounts.findById(accountId));
                if (account.loginIsStale()) {
                    Optional.ofNullable(account.clientId())
                            .ifPresentOrElse(clients::delete, () -> logins.align(account));
                    account.loginAligned();
                }
            });
            return true;
        } catch (Logins.Unavailable later) {
            return false;
        }
    }
}

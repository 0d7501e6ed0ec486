package io.headroom.web.registration.account;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.WebTarget;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.client.api.QuarkusRestClientProperties;
import org.keycloak.admin.client.Keycloak;
import org.keycloak.admin.client.spi.ResteasyClientProvider;

/**
 * Sets a timeout on the OIDC client and the admin client that call Keycloak. Neither has a setting for this, and each
 * would wait for ever on a server that hangs.
 */
@ApplicationScoped
@Unremovable
class KeycloakTimeout implements OidcRequestFilter {
    private final long millis;

    KeycloakTimeout(@ConfigProperty(name = "headroom.keycloak.timeout") Duration timeout) {
        this.millis = timeout.toMillis();
    }

    @Override
    public Uni<Void> filter(OidcRequestFilterContext context) {
        context.request().timeout(millis);
        return Uni.createFrom().voidItem();
    }

    void limitAdminClient(@Observes StartupEvent start) {
        ResteasyClientProvider usual = Keycloak.getClientProvider();
        Keycloak.setClientProvider(new ResteasyClientProvider() {
            @Override
            public Client newRestEasyClient(Object messageHandler, SSLContext tls, boolean trustAll) {
                return usual.newRestEasyClient(messageHandler, tls, trustAll)
                        .property(QuarkusRestClientProperties.READ_TIMEOUT, millis);
            }

            @Override
            public <R> R targetProxy(WebTarget target, Class<R> type) {
                return usual.targetProxy(target, type);
            }
        });
    }
}

package io.headroom.web.registration.account;

import io.smallrye.health.api.Wellness;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jspecify.annotations.Nullable;

/** Checks that Keycloak accepts Headroom's two client secrets. With a wrong one it still answers, but nobody can sign in or be invited. */
@Wellness
@ApplicationScoped
class ClientSecretsHealth implements HealthCheck {
    private final Clients clients;
    private final Optional<String> signInSecret;

    ClientSecretsHealth(
            Clients clients, @ConfigProperty(name = "quarkus.oidc.credentials.secret") Optional<String> signInSecret) {
        this.clients = clients;
        this.signInSecret = signInSecret;
    }

    @Override
    public HealthCheckResponse call() {
        String fault = fault();
        var check = HealthCheckResponse.named("Client secrets");
        return (fault == null ? check.up() : check.down().withData("fault", fault)).build();
    }

    private @Nullable String fault() {
        try {
            return clients.signInSecret().equals(signInSecret) ? null : "Keycloak does not accept secrets/oidc-client";
        } catch (Logins.Unavailable failure) {
            return failure.secretRefused
                    ? "Keycloak does not accept secrets/users-client"
                    : "Keycloak could not be asked";
        }
    }
}

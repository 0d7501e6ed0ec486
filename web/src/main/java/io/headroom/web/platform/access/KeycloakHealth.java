package io.headroom.web.platform.access;

import io.smallrye.health.api.Wellness;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Default;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/**
 * Checks whether Keycloak is answering. The check is not part of readiness: without Keycloak, an instance still serves
 * users who are signed in, and tells the others that they cannot sign in just now.
 */
@Wellness
@Default
@ApplicationScoped
public class KeycloakHealth implements HealthCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration FRESH = Duration.ofSeconds(1);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(PATIENCE)
            .build();
    private final HttpRequest discovery;
    private final Lock asking = new ReentrantLock();
    private long askedAt = System.nanoTime() - PATIENCE.toNanos();
    private volatile boolean up = true;

    KeycloakHealth(@ConfigProperty(name = "headroom.keycloak.within") String address) {
        discovery = HttpRequest.newBuilder(URI.create(address + "/realms/headroom/.well-known/openid-configuration"))
                .timeout(PATIENCE)
                .build();
    }

    /**
     * Returns whether Keycloak answered the latest check. Any visitor can trigger a check, so the result is reused for
     * a second, and while one caller waits for a new result the others get the previous result.
     */
    public boolean isUp() {
        if (asking.tryLock()) {
            try {
                if (System.nanoTime() - askedAt > FRESH.toNanos()) {
                    up = ask();
                    askedAt = System.nanoTime();
                }
            } finally {
                asking.unlock();
            }
        }
        return up;
    }

    private boolean ask() {
        try {
            return client.send(discovery, HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException down) {
            return false;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Keycloak").status(isUp()).build();
    }
}

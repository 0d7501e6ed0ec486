package io.headroom.web.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;

/** Gives Keycloak and the mail server free loopback ports. Both are down, until a test listens on one. */
@QuarkusTestResource(SilentServers.class)
public class SilentServers implements QuarkusTestResourceLifecycleManager {
    @Override
    public Map<String, String> start() {
        try (ServerSocket keycloak = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket mail = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Map.of(
                    "headroom.keycloak.url", "http://127.0.0.1:" + keycloak.getLocalPort(),
                    "quarkus.keycloak.admin-client.client-secret", "unused",
                    "headroom.smtp.host", "127.0.0.1",
                    "headroom.smtp.port", "" + mail.getLocalPort(),
                    "headroom.smtp.starttls", "DISABLED");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {}
}

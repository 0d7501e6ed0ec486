package io.headroom.web.launcher.services;

import java.io.IOException;
import java.util.List;

/**
 * The ports and URLs of the application, its health and metrics endpoints, and Keycloak.
 *
 * @param open the URL at which users open Headroom
 * @param keycloak the URL at which browsers reach Keycloak
 * @param keycloakWithin the URL at which the application reaches Keycloak
 */
record Addresses(int port, int keycloakPort, int managementPort, String open, String keycloak, String keycloakWithin) {
    /**
     * Chooses the addresses. Keycloak and management use the two ports after {@code port}. Only the demo falls back to
     * other free ports, because a proxy or a monitoring system may rely on the ports of a real installation.
     */
    static Addresses of(Installation installation, int port) throws IOException {
        boolean demo = installation.isDemo();
        int keycloakPort = demo ? Ports.prefer(port + 1) : port + 1;
        int managementPort = demo ? Ports.prefer(port + 2) : port + 2;
        for (int needed : installation.embedsKeycloak()
                ? List.of(port, keycloakPort, managementPort)
                : List.of(port, managementPort)) {
            if (!Ports.isFree(needed)) {
                throw new LaunchFailure(
                        "Port " + needed
                                + " is in use by another program, or is not open to this user. Stop that program, or choose another port with --port.");
            }
        }
        String open = installation.settings.address("address").orElse(Ports.address(port));
        String within = installation.settings.address("keycloak.url").orElse(Ports.address(keycloakPort));
        return new Addresses(
                port,
                keycloakPort,
                managementPort,
                open,
                installation.embedsKeycloak() && open.startsWith("https") ? open : within,
                within);
    }

    boolean isTls() {
        return open.startsWith("https");
    }
}

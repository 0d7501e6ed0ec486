package io.headroom.web.registration.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The Keycloak URL at which an API client exchanges its credentials for a bearer token. */
@Named
@ApplicationScoped
public class TokenAddress {
    private final String url;

    TokenAddress(@ConfigProperty(name = "headroom.keycloak.url") String keycloak) {
        url = keycloak + "/realms/headroom/protocol/openid-connect/token";
    }

    public String url() {
        return url;
    }
}

package io.headroom.web.registration.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where a program gets its token. */
@Named
@ApplicationScoped
public class Api {
    private final String tokenAddress;

    Api(@ConfigProperty(name = "headroom.keycloak.url") String keycloak) {
        tokenAddress = keycloak + "/realms/headroom/protocol/openid-connect/token";
    }

    public String tokenAddress() {
        return tokenAddress;
    }
}

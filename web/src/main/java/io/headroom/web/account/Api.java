package io.headroom.web.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where a program gets its token. */
@Named
@ApplicationScoped
public class Api {
    private final String tokenAddress;

    Api(@ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> realm) {
        tokenAddress = realm.orElse("") + "/protocol/openid-connect/token";
    }

    public String tokenAddress() {
        return tokenAddress;
    }
}

package io.headroom.web.platform.access;

import io.quarkus.test.Mock;
import jakarta.enterprise.context.ApplicationScoped;

/** These tests sign in by a header, so a visitor is asked to sign in as if Keycloak were up. */
@Mock
@ApplicationScoped
class SwitchedKeycloak extends KeycloakHealth {
    SwitchedKeycloak() {
        super("http://127.0.0.1");
    }

    @Override
    public boolean isUp() {
        return true;
    }
}

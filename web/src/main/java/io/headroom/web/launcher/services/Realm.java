package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** Builds the realm file that Keycloak imports, filled in with one installation's secrets and address. */
final class Realm {
    static final String PATH = "/realms/headroom";

    static final String USERS_CLIENT = "headroom-users";

    private Realm() {}

    /** Returns the realm as JSON. The demo's realm includes the demo logins and does not ask for a second factor. */
    static String json(Installation installation, String address) throws IOException {
        ObjectNode realm = read("realm.json");
        // Keycloak lets users edit their own e-mail address by default, so a user could take an address that is about
        // to be invited. This profile prevents that.
        realm.putObject("components")
                .putArray("org.keycloak.userprofile.UserProfileProvider")
                .addObject()
                .put("providerId", "declarative-user-profile")
                .putObject("config")
                .putArray("kc.user.profile.config")
                .add(Json.write(read("profile.json")));
        ObjectNode pages =
                ((ObjectNode) realm.path("clients").path(0)).put("secret", installation.secret("oidc-client"));
        ((ObjectNode) realm.path("clients").path(1)).put("secret", installation.secret("users-client"));
        if (installation.isDemo()) {
            realm.remove(List.of("browserFlow", "authenticationFlows", "authenticatorConfig"));
            Stream.of(DemoLogin.values())
                    .forEach(login -> describe(realm.withArrayProperty("users").addObject(), login));
        } else {
            pages.putArray("redirectUris").add(address + "/*");
        }
        return Json.indented(realm);
    }

    static ObjectNode read(String name) throws IOException {
        try (InputStream file = requireNonNull(Realm.class.getResourceAsStream("/keycloak/" + name))) {
            return (ObjectNode) Json.parse(TextFile.decode(file.readAllBytes()));
        }
    }

    private static void describe(ObjectNode user, DemoLogin login) {
        user.put("id", login.subject())
                .put("username", login.username())
                .put("enabled", true)
                .put("email", login.email())
                .put("emailVerified", true)
                .put("firstName", DemoLogin.FIRST_NAME)
                .put("lastName", login.lastName());
        // Keycloak gives its default roles, which open a user's own account page, to all but imported users.
        user.putArray("realmRoles").add(login.role().realmRole()).add("default-roles-headroom");
        user.putArray("credentials").addObject().put("type", "password").put("value", DemoLogin.PASSWORD);
    }
}

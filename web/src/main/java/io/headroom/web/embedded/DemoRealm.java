package io.headroom.web.embedded;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.calc.Json;
import io.headroom.web.demo.DemoLogin;
import io.headroom.web.files.TextFile;
import java.io.IOException;
import java.io.InputStream;

/** Headroom's Keycloak realm, with the demo's logins added. */
final class DemoRealm {
    private DemoRealm() {}

    static String json(String clientSecret, String usersSecret) throws IOException {
        ObjectNode realm;
        try (InputStream template = requireNonNull(DemoRealm.class.getResourceAsStream("/keycloak/realm.json"))) {
            realm = (ObjectNode) Json.parse(TextFile.decode(template.readAllBytes()));
        }
        ((ObjectNode) realm.path("clients").path(0)).put("secret", clientSecret);
        ((ObjectNode) realm.path("clients").path(1)).put("secret", usersSecret);
        ArrayNode users = realm.withArrayProperty("users");
        for (DemoLogin login : DemoLogin.values()) {
            ObjectNode user = users.addObject()
                    .put("id", login.subject())
                    .put("username", login.username())
                    .put("enabled", true)
                    .put("email", login.email())
                    .put("emailVerified", true)
                    .put("firstName", DemoLogin.FIRST_NAME)
                    .put("lastName", login.lastName());
            user.putArray("realmRoles").add(login.role().realmRole());
            user.putArray("credentials").addObject().put("type", "password").put("value", DemoLogin.PASSWORD);
        }
        return Json.write(realm);
    }
}

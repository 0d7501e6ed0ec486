package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Brings an existing realm up to date at each start, since Keycloak imports the realm file only once. It also checks the
 * client secrets. What it cannot correct it reports, and the start goes on: a market that is open must not wait for this.
 */
final class RealmUpkeep {
    /** The realm attribute that holds its version. A realm with none is version 1. */
    private static final String VERSION = "headroomVersion";

    private interface Migration {
        void apply(KeycloakAdmin admin) throws IOException, InterruptedException;
    }

    /** The first makes version 2. Each can be repeated, and realm.json already has all that they do. */
    private static final List<Migration> MIGRATIONS = List.of(admin -> {
        // The password grant skips the second factor.
        admin.changeClient("admin-cli", Json.object().put("directAccessGrantsEnabled", false));
        admin.put(
                "",
                Realm.read("realm.json")
                        .retain("eventsEnabled", "eventsExpiration", "enabledEventTypes", "adminEventsEnabled"));
    });

    private static final int LATEST = MIGRATIONS.size() + 1;
    private static final Map<String, String> SECRETS =
            new TreeMap<>(Map.of("headroom", "oidc-client", Realm.USERS_CLIENT, "users-client"));

    private final Installation installation;
    private final String address;
    private final Consumer<String> report;

    RealmUpkeep(Installation installation, String address, Consumer<String> report) {
        this.installation = installation;
        this.address = address;
        this.report = report;
    }

    void run() throws InterruptedException {
        try {
            Optional<KeycloakAdmin> own = KeycloakAdmin.asHeadroom(address, installation.secret("users-client"));
            List<String> refused = own.isPresent() ? refusedSecrets(own.get()) : List.of(Realm.USERS_CLIENT);
            boolean outdated = own.isPresent() && version(own.get()) < LATEST;
            if (refused.isEmpty() && !outdated) {
                return;
            }
            Optional<KeycloakAdmin> admin = administrator();
            if (admin.isPresent()) {
                migrate(admin.get());
                refused = refusedSecrets(admin.get());
            } else if (outdated) {
                report.accept(
                        "WARNING: the realm in Keycloak is out of date. Start once with headroom.keycloak.admin and headroom.keycloak.admin-password set");
            }
            for (String client : refused) {
                correct(client, admin);
            }
        } catch (IOException failure) {
            report.accept(
                    "WARNING: the realm in Keycloak could not be checked, and will be at the next start: " + failure);
        }
    }

    private void migrate(KeycloakAdmin admin) throws IOException, InterruptedException {
        for (int version = version(admin); version < LATEST; version++) {
            MIGRATIONS.get(version - 1).apply(admin);
            ObjectNode realm = ((ObjectNode) admin.get("")).retain("attributes");
            realm.withObjectProperty("attributes").put(VERSION, "" + (version + 1));
            admin.put("", realm);
            report.accept("The realm in Keycloak is now at version " + (version + 1));
        }
    }

    /** Other instances may share an existing Keycloak, and changing its secret would lock them out. */
    private void correct(String client, Optional<KeycloakAdmin> admin) throws IOException, InterruptedException {
        String secret = requireNonNull(SECRETS.get(client));
        if (admin.isPresent() && installation.embedsKeycloak()) {
            admin.get().changeClient(client, Json.object().put("secret", installation.secret(secret)));
            report.accept("secrets/" + secret + " was lost or changed, so Keycloak has been given the new one");
        } else {
            report.accept("WARNING: Keycloak does not accept secrets/" + secret
                    + ". Put it back from a backup, or copy the secret of the client " + client
                    + " from Keycloak's console, and start again");
        }
    }

    private List<String> refusedSecrets(KeycloakAdmin reader) throws IOException, InterruptedException {
        List<String> refused = new ArrayList<>();
        for (Map.Entry<String, String> client : SECRETS.entrySet()) {
            if (!reader.client(client.getKey())
                    .path("secret")
                    .asText()
                    .equals(installation.secret(client.getValue()))) {
                refused.add(client.getKey());
            }
        }
        return refused;
    }

    private Optional<KeycloakAdmin> administrator() throws IOException, InterruptedException {
        Optional<String> name = installation.settings.get("keycloak.admin");
        if (name.isPresent()) {
            return KeycloakAdmin.asAdministrator(
                    address,
                    name.get(),
                    installation.settings.get("keycloak.admin-password").orElse(""));
        }
        return installation.embedsKeycloak()
                ? KeycloakAdmin.asAdministrator(address, "admin", installation.secret("keycloak-admin"))
                : Optional.empty();
    }

    private static int version(KeycloakAdmin reader) throws IOException, InterruptedException {
        return reader.get("").path("attributes").path(VERSION).asInt(1);
    }
}

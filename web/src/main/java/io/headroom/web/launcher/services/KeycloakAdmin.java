package io.headroom.web.launcher.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/** A login to Keycloak's admin API, for the launcher. Paths start at Headroom's realm. */
record KeycloakAdmin(String address, String token) {
    /** Signs in as Headroom's own service account, which can read the realm but not change it. It is empty if Keycloak refuses. */
    static Optional<KeycloakAdmin> asHeadroom(String address, String secret) throws IOException, InterruptedException {
        return signIn(
                address,
                Realm.PATH,
                "grant_type=client_credentials&client_id=" + Realm.USERS_CLIENT + "&client_secret="
                        + URLEncoder.encode(secret, UTF_8));
    }

    static Optional<KeycloakAdmin> asAdministrator(String address, String name, String password)
            throws IOException, InterruptedException {
        return signIn(
                address,
                "/realms/master",
                "grant_type=password&client_id=admin-cli&username=" + URLEncoder.encode(name, UTF_8) + "&password="
                        + URLEncoder.encode(password, UTF_8));
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return Json.parse(call(path, HttpRequest.newBuilder()));
    }

    /** Changes only the fields that are given. */
    void put(String path, JsonNode fields) throws IOException, InterruptedException {
        call(
                path,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/json")
                        .PUT(HttpRequest.BodyPublishers.ofString(Json.write(fields))));
    }

    /** The answer is a missing node if the realm has no such client. */
    JsonNode client(String clientId) throws IOException, InterruptedException {
        return get("/clients?clientId=" + clientId).path(0);
    }

    void changeClient(String clientId, JsonNode fields) throws IOException, InterruptedException {
        JsonNode client = client(clientId);
        if (!client.isMissingNode()) {
            put("/clients/" + client.path("id").asText(), ((ObjectNode) client).setAll((ObjectNode) fields));
        }
    }

    @Override
    public String toString() {
        return address;
    }

    private static Optional<KeycloakAdmin> signIn(String address, String realm, String form)
            throws IOException, InterruptedException {
        HttpResponse<String> answer =
                send(HttpRequest.newBuilder(URI.create(address + realm + "/protocol/openid-connect/token"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)));
        return answer.statusCode() == 400 || answer.statusCode() == 401
                ? Optional.empty()
                : Optional.of(new KeycloakAdmin(
                        address, Json.parse(bodyOf(answer)).path("access_token").asText()));
    }

    private String call(String path, HttpRequest.Builder request) throws IOException, InterruptedException {
        return bodyOf(send(request.uri(URI.create(address + "/admin" + Realm.PATH + path))
                .header("Authorization", "Bearer " + token)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return ChildProcess.CLIENT.send(
                request.timeout(Duration.ofSeconds(30)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String bodyOf(HttpResponse<String> answer) throws IOException {
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(answer.uri() + " answered " + answer.statusCode());
        }
        return answer.body();
    }
}

package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** What Keycloak's own administrator does, behind Headroom's back. */
record KeycloakConsole(Demo demo) {
    String get(String path) {
        return call("GET", path, "");
    }

    /** The path starts at Headroom's realm. */
    String call(String method, String path, String json) {
        String token = field(
                passwordGrant("master", "admin", demo.secret("keycloak-admin")).body(), "access_token");
        HttpResponse<String> answer = send(at("/admin/realms/headroom" + path)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json)));
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 204);
        return answer.body();
    }

    /** Returns the id of the first thing that a search finds. */
    String idOf(String search) {
        return field(get(search), "id");
    }

    HttpResponse<String> passwordGrant(String realm, String user, String password) {
        return send(at("/realms/" + realm + "/protocol/openid-connect/token")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "grant_type=password&client_id=admin-cli&username=" + user + "&password=" + password)));
    }

    private HttpRequest.Builder at(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + (demo.port + 1) + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Session.CLIENT
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private static String field(String json, String name) {
        return json.replaceFirst("(?s).*?\"" + name + "\":\"([^\"]*)\".*", "$1");
    }
}

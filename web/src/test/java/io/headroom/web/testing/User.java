package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Uses the site as a browser without JavaScript would. */
public final class User {
    private final URI site;
    private final String login;
    private volatile boolean signedOut;
    private String token;
    private final CookieManager cookies = new CookieManager();
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    /** A null login is a visitor. */
    public User(URI site, DemoLogin login) {
        this.site = site;
        this.login = login == null ? null : login.subject() + " " + login.role().realmRole();
    }

    /** A login that Keycloak would vouch for, with this role. */
    public User(URI site, String subject, Role role) {
        this.site = site;
        this.login = subject + " " + role.realmRole();
    }

    public void signOut() {
        signedOut = true;
    }

    public void signIn() {
        signedOut = false;
    }

    /** With a body of the type that the route takes. */
    public HttpResponse<byte[]> send(Route route, String path, Map<String, String> fields) {
        if (route.method().equals("GET")) {
            return fetch(path);
        }
        if (route.isApi()) {
            return exchange(HttpRequest.newBuilder(site.resolve(path))
                    .header("Content-Type", "application/json")
                    .method(route.method(), HttpRequest.BodyPublishers.ofString("{}")));
        }
        return exchange(
                route.takes().startsWith("multipart")
                        ? uploading(path, withToken(fields), List.of(Map.entry("", new byte[0])))
                        : posting(path, withToken(fields)));
    }

    public Screen open(String path) {
        return send(HttpRequest.newBuilder(site.resolve(path)));
    }

    public byte[] download(String path) {
        return fetch(path).body();
    }

    /** Posts fields that no page offered, with a good CSRF token. */
    public Screen forge(String path, Map<String, String> fields) {
        return post(path, withToken(fields));
    }

    public Screen post(String path, List<Map.Entry<String, String>> fields) {
        return send(posting(path, fields));
    }

    private List<Map.Entry<String, String>> withToken(Map<String, String> fields) {
        List<Map.Entry<String, String>> all = new ArrayList<>(fields.entrySet());
        all.add(Map.entry("csrf-token", token()));
        return all;
    }

    private HttpRequest.Builder posting(String path, List<Map.Entry<String, String>> fields) {
        return HttpRequest.newBuilder(site.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(encode(fields)));
    }

    public Screen upload(String path, List<Map.Entry<String, String>> fields, String file) {
        return upload(path, fields, "file.csv", file.getBytes(UTF_8));
    }

    public Screen upload(String path, List<Map.Entry<String, String>> fields, String name, byte[] file) {
        return upload(path, fields, List.of(Map.entry(name, file)));
    }

    public Screen upload(String path, List<Map.Entry<String, String>> fields, List<Map.Entry<String, byte[]>> files) {
        return send(uploading(path, fields, files));
    }

    private HttpRequest.Builder uploading(
            String path, List<Map.Entry<String, String>> fields, List<Map.Entry<String, byte[]>> files) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach(field -> body.writeBytes("--edge\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                .formatted(field.getKey(), field.getValue())
                .getBytes(UTF_8)));
        for (Map.Entry<String, byte[]> file : files) {
            body.writeBytes("--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                    .formatted(file.getKey())
                    .getBytes(UTF_8));
            body.writeBytes(file.getValue());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--edge--\r\n".getBytes(UTF_8));
        return HttpRequest.newBuilder(site.resolve(path))
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    public HttpResponse<byte[]> fetch(String path) {
        return exchange(HttpRequest.newBuilder(site.resolve(path)));
    }

    public Reply get(String path) {
        return call("GET", path, "");
    }

    /** Calls the API, and checks the answer against its document. Headers are names and values in turn. */
    public Reply call(String method, String path, String json, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(site.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<byte[]> response = exchange(request);
        JsonNode body = Json.parse(new String(response.body(), UTF_8));
        ApiContract.check(
                method,
                response.uri().getPath(),
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse("none, with " + response.statusCode()),
                body);
        return new Reply(response.statusCode(), response.headers(), body);
    }

    /** The form field that goes with this user's CSRF cookie. */
    public synchronized String token() {
        if (token == null) {
            open("/assumptions");
            token = List.copyOf(cookies.getCookieStore().getCookies()).stream()
                    .filter(cookie -> cookie.getName().equals("csrf-token"))
                    .findFirst()
                    .orElseThrow()
                    .getValue();
        }
        return token;
    }

    private Screen send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = exchange(request);
        if (response.statusCode() == 303) {
            return open(response.headers().firstValue("Location").orElseThrow());
        }
        Document page =
                Jsoup.parse(new String(response.body(), UTF_8), response.uri().toString());
        LinkCheck.check(page);
        return new Screen(this, response.statusCode(), page);
    }

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) {
        if (login != null && !signedOut) {
            request.header(HeaderLogin.HEADER, login);
        }
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static String encode(List<Map.Entry<String, String>> fields) {
        return fields.stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }
}

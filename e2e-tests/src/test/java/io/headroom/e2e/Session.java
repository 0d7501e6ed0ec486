package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A user with a real login and no browser, for when there must be many. */
final class Session {
    static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** The JDK's own store would not send Keycloak's secure cookies to loopback, as browsers do. */
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    private final String address;

    Session(String address) {
        this.address = address;
    }

    Session signIn(String username, String password) {
        Document home =
                page(submit(page(get("/login")), "#kc-login", Map.of("username", username, "password", password)));
        assertThat(home.text()).contains("What you need to do");
        return this;
    }

    static Session of(Demo demo, String username) {
        return new Session(demo.address()).signIn(username, "headroom-demo");
    }

    /** The same login, at another instance. */
    Session at(Demo other) {
        Session moved = new Session(other.address());
        moved.cookies.putAll(cookies);
        return moved;
    }

    HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(URI.create(address).resolve(path)));
    }

    Document open(String path) {
        return page(get(path));
    }

    /** Presses the button that the selector finds. A field that is given replaces the form's own. */
    HttpResponse<String> submit(Document page, String selector, Map<String, String> given) {
        Element button = page.expectFirst(selector);
        FormElement form = (FormElement) button.closest("form");
        Map<String, String> fields = new LinkedHashMap<>();
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.put(button.attr("name"), button.val());
        fields.putAll(given);
        fields.remove("");
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(form.hasAttr("action") ? form.absUrl("action") : page.location()));
        if (form.attr("enctype").startsWith("multipart")) {
            fields.remove("file");
            return send(request.header("Content-Type", "multipart/form-data; boundary=edge")
                    .POST(HttpRequest.BodyPublishers.ofString(fields.entrySet().stream()
                            .map(field -> "--edge\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                                    .formatted(field.getKey(), field.getValue()))
                            .collect(Collectors.joining("", "", "--edge--\r\n")))));
        }
        return send(request.header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(fields.entrySet().stream()
                        .map(field -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&")))));
    }

    static Document page(HttpResponse<String> response) {
        Document page = Jsoup.parse(response.body(), response.uri().toString());
        assertThat(response.statusCode())
                .as(() -> response.uri() + ": " + page.text())
                .isEqualTo(200);
        return page;
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        if (!cookies.isEmpty()) {
            request.header("Cookie", String.join("; ", cookies.values()));
        }
        HttpResponse<String> response;
        try {
            response =
                    CLIENT.send(request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            cookies.compute(
                    cookie.replaceFirst("=.*", ""),
                    (name, held) -> cookie.contains("Max-Age=0") ? null : cookie.replaceFirst(";.*", ""));
        }
        return response.statusCode() / 100 == 3
                ? send(HttpRequest.newBuilder(response.uri()
                        .resolve(response.headers().firstValue("Location").orElseThrow())))
                : response;
    }
}

package io.headroom.web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Says whether an address leads to a route or a file that Headroom serves. */
public final class LinkCheck {
    private static final Pattern FILE_OR_LOGOUT = Pattern.compile("/(assets|webjars)/.*|/logout");
    private static final Map<Route, Pattern> PATTERNS =
            Route.ALL.stream().collect(Collectors.toMap(route -> route, LinkCheck::pattern));
    private static final Map<String, Boolean> SEEN = new ConcurrentHashMap<>();

    private LinkCheck() {}

    public static boolean isServed(String method, String address) {
        String path = address.replaceFirst("[?#].*", "");
        return SEEN.computeIfAbsent(
                method + " " + path,
                unseen -> FILE_OR_LOGOUT.matcher(path).matches()
                        || PATTERNS.entrySet().stream()
                                .anyMatch(route -> route.getKey().method().equals(method)
                                        && route.getValue().matcher(path).matches()));
    }

    /** Every link and form of every page that a test opens goes through this. */
    static void check(Document page) {
        List<String> broken = new ArrayList<>();
        for (Element element : page.getAllElements()) {
            for (String attribute : List.of("href", "src", "action", "hx-get", "hx-post")) {
                String address = element.attr(attribute);
                boolean posts = attribute.equals("hx-post")
                        || (attribute.equals("action") && element.attr("method").equals("post"));
                if (address.startsWith("/") && !isServed(posts ? "POST" : "GET", address)) {
                    broken.add(attribute + "=" + address);
                }
            }
        }
        assertThat(broken)
                .as("addresses on %s that lead to no route", page.location())
                .isEmpty();
    }

    private static Pattern pattern(Route route) {
        return Pattern.compile(route.template()
                .replace(".", "\\.")
                .replaceAll("\\{\\w+: ([^}]+)}", "($1)")
                .replaceAll("\\{\\w+}", "[^/]+"));
    }
}

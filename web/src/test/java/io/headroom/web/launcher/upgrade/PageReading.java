package io.headroom.web.launcher.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Json;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/**
 * What one address showed one user, without the wording, which a later release is free to change.
 *
 * @param login null for a visitor
 * @param json the answer, if it was JSON
 * @param figures the decimal numbers and digests on the page, if it was a page
 */
record PageReading(DemoLogin login, String path, int status, JsonNode json, List<String> figures) {
    private static final Pattern FIGURE = Pattern.compile("\\b([0-9a-f]{64}|(?<![.\\d])\\d[\\d,]*\\.\\d{2,3})\\b");

    static PageReading of(DemoLogin login, String path, HttpResponse<byte[]> answer) {
        String body = new String(answer.body(), UTF_8);
        return new PageReading(
                login,
                path,
                answer.statusCode(),
                Crawler.isOfType(answer, "application/json") ? Json.parse(body) : null,
                Crawler.isOfType(answer, "text/html") ? figuresOn(body) : List.of());
    }

    /** What a later reading lacks, or gives differently. It may show more. */
    List<String> lostIn(PageReading later) {
        List<String> lost = new ArrayList<>();
        if (later.status != status) {
            lost.add("the status is " + later.status + ", and was " + status);
        } else if (json != null) {
            compare("", json, later.json, lost);
        } else {
            figures.stream()
                    .filter(figure -> !later.figures.contains(figure))
                    .forEach(figure -> lost.add(figure + " is no longer on the page"));
        }
        return lost.stream().map(what -> path + " as " + login + ": " + what).toList();
    }

    private static List<String> figuresOn(String page) {
        return FIGURE.matcher(Jsoup.parse(page).select("main").text())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private static void compare(String at, JsonNode was, JsonNode now, List<String> lost) {
        if (now != null && was.isObject() && now.isObject()) {
            was.forEachEntry((field, value) -> compare(at + "/" + field, value, now.get(field), lost));
        } else if (now != null && was.isArray() && now.isArray() && was.size() == now.size()) {
            for (int i = 0; i < was.size(); i++) {
                compare(at + "/" + i, was.get(i), now.get(i), lost);
            }
        } else if (!was.equals(now)) {
            lost.add(at + " is " + now + ", and was " + was);
        }
    }
}

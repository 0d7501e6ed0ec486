package io.headroom.web.launcher.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.web.testing.User;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;

/** Follows every link that one user can reach. */
final class Crawler {
    private Crawler() {}

    /** Gives each answer by its path. It leaves out addresses with a query, which only sort, filter or export a page. */
    static Map<String, HttpResponse<byte[]>> from(User user, List<String> starts) {
        Map<String, HttpResponse<byte[]>> answers = new LinkedHashMap<>();
        Deque<String> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            if (!answers.containsKey(path)) {
                HttpResponse<byte[]> answer = user.fetch(path);
                answers.put(path, answer);
                if (isOfType(answer, "text/html")) {
                    Jsoup.parse(new String(answer.body(), UTF_8)).select("a[href^=/]").eachAttr("href").stream()
                            .map(link -> link.replaceFirst("#.*", ""))
                            .filter(link -> !link.contains("?") && !link.equals("/logout"))
                            .forEach(waiting::add);
                }
            }
        }
        return answers;
    }

    static boolean isOfType(HttpResponse<byte[]> answer, String type) {
        return answer.headers().firstValue("Content-Type").orElse("").startsWith(type);
    }
}

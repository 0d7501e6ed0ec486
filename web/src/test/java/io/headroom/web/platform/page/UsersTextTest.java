package io.headroom.web.platform.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One text goes into the fields of a whole auction. Every page and file that its people can then reach must show it only as text. */
@QuarkusTest
@Tag("slow")
class UsersTextTest extends Bidding {
    private static final String LINE = "=1+1\"'><x-y a='b'>{#if}{inject:viewer}&lt;";
    private static final String LINES = LINE + "\r\nBcc: x\n</textarea></script><x-y>";

    private final Set<String> shownIn = new TreeSet<>();

    @Test
    void markupQuotesLineBreaksAndFormulasStayText() {
        String code = uniqueName();
        auction = draftAuction(ownYears(), 4);
        operator.open("/nodes/new")
                .fill("code", code, "name", LINE, "jurisdiction", LINE)
                .press("Save")
                .ok();
        regulator
                .open(auction + "/parameters/draft/curves/edit")
                .fill("technologyClass", LINE, "bands", "above 0.9")
                .press("Save")
                .ok();
        regulator.open(auction + "/parameters/draft").press("Publish").ok();
        operator.open(auction + "/areas/new")
                .fill("name", LINE, "minimumMw", "1", "maximumMw", "500", "pasted", code)
                .press("Save")
                .ok()
                .follow("Preview the Initial")
                .press("Publish")
                .ok();
        regulator
                .open(auction + "/parameters/draft/terms")
                .fill("gbpPerEur", "0.9")
                .press("Save")
                .fill("reason", LINES)
                .press("Publish")
                .ok();
        operator.open(auction + "/packs/initial/next")
                .fill("reason", LINES)
                .press("Publish")
                .ok();

        register(alder, "GENERATOR", code)
                .fill("name", code + LINE, "node", LINE, "technologyClass", LINE, "combustion", "No")
                .press("Register")
                .ok();
        String application = start(alder, auction, code)
                .follow(code)
                .fill("holding", "New", "total.mw", "10", "firmAccessMw", "0")
                .press("Save and continue")
                .fill("years", "1")
                .press("Save and continue")
                .press("Submit")
                .ok()
                .path()
                .replace("/submissions/1", "");
        alder.open(application + "/evidence")
                .fill("kind", "Other", "description", LINE)
                .upload("Attach", "=1+1'><x-y>.pdf", Documents.PDF)
                .ok();
        operator.open(review(application))
                .fill("note", LINES)
                .press("Add the note")
                .ok()
                .follow("Raise a concern")
                .fill("title", LINE, "reason", LINES, "topics", "Initial")
                .press("Send")
                .ok();
        reply(alder, application + "/concerns/1", LINES).ok();
        rejecting(operator, application, LINES)
                .fill("ground", "Discretionary", "discretion", LINES)
                .press("Save")
                .ok();
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
        alder.open(application + "/decision").fill("reason", LINES).press("Ask").ok();
        new User(site, DemoLogin.OPERATOR2)
                .open(review(application))
                .fill("outcome", "Accept", "reason", LINES, "findingsReason", LINES)
                .press("Save")
                .ok();
        operator.open(auction + "/release").press("Release").ok();
        approveAndOpenOffers();
        offer(new Bidder(alder, code, application), "9 100 Flexible");
        approve(run().press("Release").ok().path()).ok();

        String own = "(/api/v1)?(" + auction + "|/(applications|queue|offers)/" + idOf(application) + ")\\b.*";
        Stream.of(alder, regulator)
                .forEach(user -> crawl(
                        user,
                        own,
                        auction,
                        application,
                        review(application),
                        "/inbox",
                        "/register?search=" + code,
                        "/audit?search=" + code,
                        "/audit.xlsx?search=" + code));

        assertThat(shownIn).contains("page", "chart", "pdf", "xlsx", "csv");
        assertThat(query("select subject from outbox_mail where subject like '%" + code + "%'"))
                .isNotEmpty()
                .noneMatch(subject -> subject.matches("(?s).*\\R.*"));
    }

    private void crawl(User user, String own, String... starts) {
        Deque<String> waiting = new ArrayDeque<>(List.of(starts));
        Set<String> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            HttpResponse<byte[]> response = user.fetch(path);
            String text = Arrays.equals(response.body(), Documents.PDF) ? "" : Documents.text(response.body());
            String file = response.headers().firstValue("Content-Disposition").orElse("attachment; filename=.page");
            assertThat(response.statusCode()).as(path).isLessThan(500);
            assertThat(file).as(path).matches("attachment; filename=[\\w.-]+");
            assertThat(text).as(path).doesNotContain("FORMULA");
            if (file.endsWith(".csv")) {
                assertThat(text).as(path).doesNotContainPattern("(?m)(^|,)\"?=");
            } else if (response.headers().firstValue("Content-Type").orElse("").startsWith("text/html")) {
                org.jsoup.nodes.Document page = Jsoup.parse(text, path);
                assertThat(page.select("x-y, [a=b], script:not([src])"))
                        .as(path)
                        .isEmpty();
                page.select("[data-chart*=x-y]")
                        .forEach(chart ->
                                shownIn.add(Json.parse(chart.attr("data-chart")).isObject() ? "chart" : ""));
                page.select("main a[href]").eachAttr("href").stream()
                        .map(link -> link.startsWith("?") ? path.replaceFirst("\\?.*", "") + link : link)
                        .filter(link -> (link.matches(own) || link.contains("export=")) && seen.add(link))
                        .forEach(waiting::add);
                text = page.text();
            }
            if (text.replace("\"\"", "\"").contains(LINE)) {
                shownIn.add(file.replaceFirst(".*\\.", ""));
            }
        }
    }
}

package io.headroom.web.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class SearchTest extends Market {
    /** The demo's companies applied in the order of their names, so two orders of the queue are alike. */
    @ParameterizedTest
    @CsvSource({
        "OPERATOR, /auctions/2/queue, 1",
        "MONITOR, /audit, 0",
        "OPERATOR, /nodes, 0",
        "ADMINISTRATOR, /users, 0",
        "MONITOR, /register, 0"
    })
    void eachOrderOfAListWithPagesChangesIt(DemoLogin login, String path, int alike) {
        User user = new User(site, login);
        List<String> orders = page(user, path).select("#sort option").stream()
                .map(option -> option.attr("value"))
                .toList();

        assertThat(orders).hasSizeGreaterThan(2);
        assertThat(orders.stream()
                        .map(order -> page(user, path + "?sort=" + order)
                                .expectFirst("tbody")
                                .text())
                        .distinct())
                .hasSize(orders.size() - alike);
        assertThat(page(user, path + "?sort=1;--").select("tbody tr")).isNotEmpty();
    }

    @Test
    void anOrderHoldsFromOnePageToTheNext() {
        Document first = page(operator, "/auctions/2/queue?sort=mw");
        Document second = page(
                operator, "/auctions/2/queue" + first.expectFirst("[rel=next]").attr("href"));

        assertThat(Stream.of(first, second)
                        .flatMap(page -> page.select("tbody tr > :eq(5)").eachText().stream())
                        .map(mw -> new BigDecimal(mw.replace(",", "")))
                        .toList())
                .hasSize(50)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @EnumSource(names = {"PARTICIPANT", "OPERATOR", "REGULATOR", "MONITOR", "ADMINISTRATOR"})
    void everyStopOfARolesTourOpens(DemoLogin login) {
        User user = new User(site, login);

        assertThat(page(user, "/").select("main details ol a").eachAttr("href"))
                .hasSizeGreaterThan(2)
                .allSatisfy(stop ->
                        assertThat(user.fetch(stop).statusCode()).as(stop).isEqualTo(200));
    }

    private static Document page(User user, String path) {
        return Jsoup.parse(new String(user.download(path), UTF_8));
    }

    @Test
    void lettersThatAreNotAccentedLettersAreFoundInEitherCase() {
        String code = uniqueName();
        operator.open("/nodes/new")
                .fill("code", code, "name", "Ørsted Æra Łódź")
                .press("Save")
                .ok();

        for (String typed : List.of("Ørsted", "ØRSTED", "orsted", "æra", "lodz")) {
            assertThat(page(operator, "/nodes?search=" + Formats.inQuery(typed)).text())
                    .as(typed)
                    .containsIgnoringCase(code);
        }
    }
}

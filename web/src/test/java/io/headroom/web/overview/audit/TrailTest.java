package io.headroom.web.overview.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrailTest extends Bidding {
    @Test
    void theTrailIsSearchedAndExportedWithoutDraftsOrSealedOffers() {
        openOffers(draftAuction());
        offer(oldSouth, "89.2 30000 Flexible");
        regulator
                .open(auction + "/timetable/amend")
                .fill("RESULTS.time", "18:00", "reason", "=SUM(A1) 100% " + oldSouth.name())
                .press("Publish")
                .ok();
        User monitor = new User(site, DemoLogin.MONITOR);
        Function<String, List<String>> found = query -> monitor.open("/audit?auction=" + idOf(auction) + "&" + query)
                .ok()
                .html()
                .select("tbody td:last-child")
                .eachText();

        assertThat(found.apply("type=APPLICATION&search=" + oldSouth.code()))
                .satisfiesExactly(
                        event -> assertThat(event).isEqualTo("Approved the decision as final"),
                        event -> assertThat(event).isEqualTo("Released the provisional decision"),
                        event -> assertThat(event).startsWith("Decided version 1: Accepted"),
                        event -> assertThat(event).startsWith("Submitted version 1"));
        assertThat(found.apply("search=B%C3%8Drch+decided")).hasSize(2);
        assertThat(found.apply("search=birch+decided")).hasSize(2);
        assertThat(found.apply("search=%25")).hasSize(1);
        assertThat(found.apply("type=APPLICATION&from=2027-01-25&to=2027-01-25"))
                .hasSize(8);
        assertThat(found.apply("type=OFFER")).isEmpty();
        assertThat(monitor.open("/audit?from=2027-02-30").errorAt("from")).contains("must be a real date");

        String export = Documents.text(regulator.download("/audit.xlsx?auction=" + idOf(auction)));
        assertThat(export)
                .contains("|Demo Regulator|Auction|", "|=SUM(A1) 100% " + oldSouth.name())
                .doesNotContain("FORMULA", "draft answers", "Submitted an offer");
        for (User other : List.of(alder, operator, new User(site, DemoLogin.ADMINISTRATOR))) {
            assertThat(List.of(
                            other.open("/audit").status(),
                            other.open("/audit.xlsx").status()))
                    .containsOnly(403);
        }

        run();
        assertThat(found.apply("type=OFFER")).singleElement().asString().startsWith("Submitted an offer");
    }
}

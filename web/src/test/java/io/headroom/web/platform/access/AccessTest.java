package io.headroom.web.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class AccessTest extends Market {
    private static final Pattern INTERNALS = Pattern.compile(
            "NOT_FOUND|\\bnull\\b|io\\.headroom|Optional\\[|\\{\"|\\b(?!CMC_|GU_|DSU_|AGU_|IC_|CMU_)[A-Z]{3,}_[A-Z]{3,}\\b|\\b(SUBMITTED|ACCEPTED|GENERATOR|EXISTING)\\b");

    @Tag("slow")
    @ParameterizedTest
    @org.junit.jupiter.params.provider.NullSource
    @EnumSource(names = {"PARTICIPANT", "AGENT", "OPERATOR", "REGULATOR", "MONITOR", "ADMINISTRATOR"})
    void everyLinkThatARoleIsShownLeadsToAPageForPeople(DemoLogin login) {
        User user = new User(site, login);
        Deque<String> waiting = new ArrayDeque<>(List.of("/"));
        Set<String> seen = new HashSet<>(List.of("/", "/login", "/logout", "/api-reference"));
        while (!waiting.isEmpty()) {
            Screen screen = user.open(waiting.remove()).ok();

            assertThat(screen.text()).as(screen.path()).doesNotContainPattern(INTERNALS);
            screen.html().select("a[href^=/]").eachAttr("href").stream()
                    // A tour's stops lead a visitor to the login page.
                    .filter(link -> !link.contains("login_hint") && seen.add(shape(link)))
                    .forEach(waiting::add);
        }
        assertThat(seen)
                .contains("/auctions/1/parameters/1", "/auctions/1/packs/final/1/pack.pdf", "/auctions/1/notices/1");
    }

    /** Every page of the demo's own auctions and first few units is visited, and one of each kind in every hundred IDs after that. */
    private static String shape(String link) {
        return link.matches("/auctions/[1-4]\\b.*|/(queue|applications|units|offers)/\\d\\b.*")
                ? link
                : link.replaceAll("\\d{1,2}\\b", "0");
    }

    @Test
    void aVisitorIsAskedToSignInAndAWrongRoleIsTold() {
        assertThat(new User(site, null).open("/units").status()).isEqualTo(401);
        Screen denied = operator.open("/auctions/new");
        assertThat(denied.status()).isEqualTo(403);
        assertThat(denied.text()).contains("Your role cannot create an auction.");
        assertThat(new User(site, DemoLogin.ADMINISTRATOR)
                        .open("/auctions/1/queue")
                        .status())
                .isEqualTo(403);
        assertThat(new User(site, DemoLogin.MONITOR)
                        .forge("/queue/1/decide", Map.of("outcome", "ACCEPTED"))
                        .status())
                .isEqualTo(403);
        assertThat(alder.open("/no/such/page").text()).contains("Page not found");
    }

    @Test
    void aLoginWithTwoRolesHasNone() {
        assertThat(Role.of(Set.of("operator", "offline_access"))).isEqualTo(Role.OPERATOR);
        assertThat(Role.of(Set.of("operator", "participant"))).isEqualTo(Role.PUBLIC);
    }

    @Test
    void anotherCompanysRecordsAreNotFound() {
        String auction = openAuction();
        String unit = turbine(alder);
        String application = submitted(alder, auction, unit);
        String task = alder.open(application).follow(unit).path();
        String unitPath = alder.open("/units").follow(unit).path();
        for (String path : List.of(
                application,
                task,
                application + "/check",
                application + "/withdraw",
                application + "/next",
                application + "/decision",
                application + "/submissions/1",
                application + "/submissions/1/receipt.json",
                unitPath,
                unitPath + "/change")) {
            assertThat(birch.open(path).status()).as(path).isEqualTo(404);
        }
        for (String path : List.of(
                task,
                task + "/figures",
                application + "/check",
                application + "/withdraw",
                application + "/discard",
                unitPath + "/change",
                unitPath + "/separate",
                auction + "/applications/1")) {
            assertThat(birch.forge(path, Map.of("revision", "1", "button", "later"))
                            .status())
                    .as(path)
                    .isEqualTo(404);
        }
        assertThat(alder.open(application).text()).contains("Submitted").doesNotContain("Withdrawn");
    }

    @Test
    void staffNeverSeeADraft() {
        String auction = openAuction();
        String unit = turbine(alder);
        Screen check = checked(alder, auction, unit, "1500");
        String application = check.path().replace("/check", "");
        assertThat(operator.open(review(application)).status()).isEqualTo(404);
        assertThat(operator.open(auction + "/queue?status=DRAFT").text()).doesNotContain(unit);
        check.press("Submit").ok();
        alder.open(application)
                .follow(unit)
                .fill("total.mw", "77.777")
                .press("Save and come back later")
                .ok();
        assertThat(operator.open(review(application)).ok().text()).doesNotContain("77.777", "draft");
    }

    @Test
    void anAuctionIsPrivateUntilItIsAnnounced() {
        String auction = draftAuction();
        assertThat(alder.open(auction).status()).isEqualTo(404);
        assertThat(new User(site, null).open(auction + "/timetable").status()).isEqualTo(404);
        assertThat(operator.open(auction + "/parameters/1").status()).isEqualTo(404);
    }

    @Test
    void aPostWithoutItsTokenChangesNothing() {
        operator.open("/nodes").ok();
        Screen refused = operator.post("/nodes/new", List.of(Map.entry("code", "X1"), Map.entry("name", "Forged")));
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("This form has expired");
        assertThat(operator.open("/nodes").text()).doesNotContain("Forged");
    }

    @Test
    void aVisitorSeesNoWorkingPapers() {
        User visitor = new User(site, null);
        for (String path : List.of(
                "/auctions/3/areas",
                "/auctions/3/quantities",
                "/auctions/3/affected",
                "/auctions/3/packs/final/next",
                "/awards",
                "/nodes")) {
            assertThat(visitor.open(path).status()).as(path).isEqualTo(401);
            assertThat(alder.open(path).status()).as(path).isEqualTo(403);
        }
        for (String path : List.of(
                "/auctions/3/qualification",
                "/auctions/3/packs/final/1",
                "/api/v1/auctions/3/packs/final/1",
                "/auctions/3/packs/initial/2/pack.pdf",
                "/auctions/3/notices/1")) {
            assertThat(visitor.open(path).status()).as(path).isEqualTo(404);
        }
    }

    @Test
    void markupInANameStaysText() {
        String name = "<img src=x onerror=alert(1)> \"{inject:viewer}\" 100%";
        register(alder, "INTERCONNECTOR", uniqueName())
                .fill("name", name, "technologyClass", "Interconnector")
                .press("Register")
                .ok();
        Screen list = alder.open("/units");
        assertThat(list.text()).contains(name);
        assertThat(list.html().select("main img")).isEmpty();
    }
}

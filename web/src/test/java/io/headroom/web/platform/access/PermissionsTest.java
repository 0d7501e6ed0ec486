package io.headroom.web.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Route;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every route, against the table of actions. */
@QuarkusTest
class PermissionsTest extends Bidding {
    @ParameterizedTest
    @org.junit.jupiter.params.provider.NullSource
    @EnumSource(names = {"PARTICIPANT2", "OPERATOR", "REGULATOR", "MONITOR", "ADMINISTRATOR"})
    void aRoleIsDeniedJustWhereTheTableSaysAndEachDenialIsOnRecord(DemoLogin login) {
        User user = new User(site, login);
        Role role = login == null ? Role.PUBLIC : login.role();
        String last = query("select max(id) from audit_event").get(0);
        List<String> denied = new ArrayList<>();

        for (Route route : Route.ALL) {
            int status = user.send(route, route.path(Map.of()), Map.of()).statusCode();
            if (route.action().isOpenTo(role)) {
                assertThat(status).as("%s", route).isNotIn(401, 403).isLessThan(500);
            } else {
                assertThat(status).as("%s", route).isEqualTo(login == null ? 401 : 403);
                denied.add("Was denied " + route.method() + " " + route.path(Map.of()));
            }
        }

        assertThat(denied).hasSizeGreaterThan(50);
        assertThat(query("select summary from audit_event where reason like 'Your role%' and id > " + last
                        + " order by id"))
                .isEqualTo(login == null ? List.of() : denied);
    }

    /** The demo's first company has a unit with an application, an offer and an award. */
    @Test
    void nothingOfAnotherCompanyIsFoundByAnyRoute() {
        String[] held = query("""
                select concat_ws(' ', a.id, m.id, m.code, u.id, m.company_id) from application a join market_unit m on m.id = a.market_unit_id
                join unit u on u.market_unit_id = m.id where a.auction_id = 2 and m.code = 'GU_DEMO02'""").get(0).split(" ", -1);
        Map<String, String> ids = Map.of(
                "applications",
                held[0],
                "offers",
                held[0],
                "delivery",
                held[1],
                "mix",
                held[1],
                "units",
                held[3],
                "companies",
                held[4]);
        List<Route> owned = Route.ALL.stream()
                .filter(route -> route.action().isOpenTo(Role.PARTICIPANT))
                .filter(route -> route.template()
                        .matches("/(" + String.join("|", ids.keySet()) + ")/\\{id}.*|.*\\{(unit|marketUnitId)}.*"))
                // Registering a unit under an ID that is taken is refused for that.
                .filter(route -> !route.template().equals("/api/v1/units/{unit}")
                        || route.method().equals("GET"))
                .toList();

        int opened = 0;
        for (Route route : owned) {
            String id = ids.getOrDefault(
                    route.template().split("/", -1)[1],
                    route.method().equals("GET") || route.template().contains("offers") ? "2" : "3");
            String path = route.path(Map.of(
                    "id",
                    id,
                    "unit",
                    route.isApi() ? held[2] : held[1],
                    "marketUnitId",
                    held[1],
                    "number",
                    1,
                    "key",
                    "u" + held[3],
                    "slug",
                    "price-cap",
                    "application",
                    held[0],
                    "pair",
                    1));
            assertThat(birch.send(route, path, Map.of()).statusCode())
                    .as("%s %s", route.method(), path)
                    .isEqualTo(404);
            opened += route.method().equals("GET") && alder.fetch(path).statusCode() != 404 ? 1 : 0;
        }

        assertThat(owned).hasSizeGreaterThan(60);
        assertThat(opened).as("pages that are there for their owner").isGreaterThan(20);
        assertThat(new User(site, DemoLogin.MONITOR)
                        .open("/audit?search=denied+GU_DEMO02")
                        .text())
                .contains("Demo Second Participant", "is not theirs");
    }

    @Test
    void aFormThatOutlivesItsLoginIsKeptAndCanBeSentAgain() {
        String name = uniqueName() + " \"<b>";
        Screen form = operator.open("/nodes/new").fill("code", uniqueName(), "name", name);
        operator.signOut();

        Screen ended = form.press("Save");
        assertThat(ended.text()).contains("Your login has ended", "What you typed is kept");
        operator.signIn();

        assertThat(ended.press("Send it again").ok().text()).contains("Added", name);
    }
}

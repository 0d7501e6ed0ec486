package io.headroom.web.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Route;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RightsTest extends Bidding {
    @Test
    void aPreparerDraftsButSubmitsByNoRoute() {
        announce(draftAuction(), "60", "200");
        User preparer = colleague("Prepare");
        String unit = turbine(preparer);
        Screen check = checked(preparer, auction, unit, "1500");
        String application = check.path().replace("/check", "");

        assertThat(check.html().select("main button").eachText()).doesNotContain("Submit the application");
        assertThat(preparer.forge(
                                check.path(),
                                Map.of("revision", alder.open(check.path()).value("revision")))
                        .status())
                .isEqualTo(403);
        assertThat(preparer.open(auction + "/applications/upload")
                        .fill("then", "Submit")
                        .upload(
                                "Preview",
                                "Unit ID,Total MW,Total run-hour limit,Firm access MW,Duration years\n" + unit
                                        + ",90,None,0,1")
                        .press("Confirm")
                        .status())
                .isEqualTo(403);
        assertThat(alder.open(application + "/submissions/1").status()).isEqualTo(404);

        qualifyFour();
        openOffers();
        Bidder own = new Bidder(preparer, oldSouth.name(), oldSouth.application());
        typed(own, "89.2 30000 Inflexible").press("Save as a draft").ok();
        Screen offer = preparer.open(own.offer()).press("Check").ok();
        offer.html().select("button:contains(Change it)").val("submit");
        assertThat(offer.press("Change it").text()).contains("You cannot submit for this company");
        assertThat(alder.open(own.offer()).press("Check").press("Submit").ok().path())
                .endsWith("/receipts/1");
    }

    @Test
    void aReaderIsDeniedEveryChangeThatAParticipantCanMake() {
        User reader = colleague("Only read");

        assertThat(reader.open("/units").ok().html().text()).contains("Heron Point Peaker", "(you can only read)");
        assertThat(Route.ALL.stream()
                        .filter(route -> !route.method().equals("GET")
                                && route.action().isOpenTo(Role.PARTICIPANT)
                                && !Set.of(Action.READ_PUBLISHED, Action.READ_NOTICES, Action.MANAGE_MEMBERS)
                                        .contains(route.action())))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(reader.send(route, route.path(Map.of()), Map.of())
                                .statusCode())
                        .as(route.template())
                        .isEqualTo(403));
    }

    @Test
    void anAgentsRightsAreThoseOfEachClient() {
        User agent = colleague("Only read", "Birch");
        String own = alder.open("/units").follow("Heron Point Peaker").path();

        assertThat(agent.open(own).status()).isEqualTo(200);
        assertThat(agent.forge(own + "/change", Map.of("name", "Renamed")).status())
                .isEqualTo(404);
        assertThat(agent.open("/units/upload")
                        .upload("Preview", "Unit ID,Name\nGU_DEMO02,Renamed")
                        .text())
                .contains("is not that of one of your units");
    }

    @Test
    void anAgentNarrowsEveryListToOneClient() {
        User agent = colleague("Submit", "Birch");
        String birchs = turbine(birch);
        String alders = agent.open("/units")
                .html()
                .select("#client option:contains(Alder)")
                .val();

        assertThat(agent.open("/units?client=" + alders).text())
                .contains("shows only Alder", "Heron Point Peaker")
                .doesNotContain(birchs);
        assertThat(agent.open("/auctions/3/applications").text())
                .contains("Heron Point Peaker")
                .doesNotContain(birchs);
        assertThat(agent.open(birch.open("/units").follow(birchs).path()).status())
                .isEqualTo(200);
        assertThat(agent.open("/units?client=999999").text()).contains("Heron Point Peaker", birchs);
    }

    /** Returns a new user of Alder Power with these rights there, and all rights in any other company. */
    private User colleague(String rights, String... others) {
        String name = uniqueName();
        User user = new User(site, name, Role.PARTICIPANT);
        user.open("/").ok();
        Screen account = new User(site, DemoLogin.ADMINISTRATOR)
                .open("/users?search=" + name)
                .follow(name)
                .fill("companies", "Alder");
        Stream.of(others).forEach(company -> account.fill("companies", company));
        account.press("Save").ok();
        Screen companies = alder.open("/companies");
        (companies.path().equals("/companies") ? companies.follow("Alder") : companies)
                .follow(name)
                .fill("rights", rights)
                .press("Save")
                .ok();
        return user;
    }
}

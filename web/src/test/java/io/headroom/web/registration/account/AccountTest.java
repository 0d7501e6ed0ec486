package io.headroom.web.registration.account;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Role;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keycloak is down throughout. What needs it up is in PeopleJourneyTest. */
@QuarkusTest
class AccountTest extends Bidding {
    private User administrator;

    @BeforeEach
    void administratorSignsIn() {
        administrator = new User(site, DemoLogin.ADMINISTRATOR);
    }

    @Test
    void anInvitationThatKeycloakDoesNotTakeLeavesNothingAndKeepsWhatWasTyped() {
        List<String> before = counts();
        Screen refused = company(alder, "Alder")
                .fill("firstName", "Test", "lastName", "Invitee", "email", "Invitee@demo.example")
                .press("Invite");

        assertThat(refused.problems())
                .singleElement()
                .asString()
                .startsWith("Keycloak, which keeps the logins, could not be used");
        assertThat(refused.value("email")).isEqualTo("Invitee@demo.example");
        assertThat(counts()).isEqualTo(before);
    }

    @Test
    void aKeycloakThatTakesTheCallAndNeverAnswersIsGivenUpOn() throws IOException {
        int port = ConfigProvider.getConfig()
                .getValue("quarkus.keycloak.admin-client.server-url", URI.class)
                .getPort();
        try (ServerSocket hung = new ServerSocket(port, 50, InetAddress.getLoopbackAddress())) {
            Screen refused = company(alder, "Alder")
                    .fill("firstName", "Test", "lastName", "Invitee", "email", "patient@demo.example")
                    .press("Invite");

            assertThat(refused.text()).contains("Keycloak, which keeps the logins, could not be used");
            hung.setSoTimeout(1);
            hung.accept().close();
        }
    }

    @Test
    void anAddressMustBeOneNewAddress() {
        Screen form = company(alder, "Alder").fill("firstName", "Test", "lastName", "Invitee");
        for (String address : List.of(
                "nobody",
                "a@demo.example, b@demo.example",
                "a@demo.example\nBcc: b@demo.example",
                "Name <a@demo.example>")) {
            assertThat(form.fill("email", address).press("Invite").errorAt("email"))
                    .as(address)
                    .contains("must be one address");
        }
        assertThat(form.fill("email", "AGENT@demo.example").press("Invite").errorAt("email"))
                .contains("already has a login");
    }

    @Test
    void aRemovalHoldsFromTheNextRequestThoughKeycloakIsDown() {
        String name = uniqueName();
        User colleague = member(name, "Alder");
        assertThat(colleague.open("/units").ok().text()).contains("Estuary Combined Cycle");

        assertThat(company(alder, "Alder").follow(name).press("Remove").ok().text())
                .contains("This already holds in Headroom", "Removed " + name + " from Alder");

        Screen lockedOut = colleague.open("/units");
        assertThat(lockedOut.status()).isEqualTo(403);
        assertThat(lockedOut.text()).contains("Your access to Headroom has been removed");
        assertThat(colleague.open("/inbox").status()).isEqualTo(403);
        assertThat(administrator.open("/").text()).contains("Check Keycloak for " + name);

        account(name).fill("companies", "Birch").press("Restore").ok();
        assertThat(colleague.open("/units").ok().text())
                .contains("Airfield Battery")
                .doesNotContain("Estuary");
        account(name).press("Remove").ok();
    }

    @Test
    void aChangedRoleEndsTheOldOneAtOnceAndGivesTheNewOneOnlyThroughKeycloak() {
        String name = uniqueName();
        User staff = new User(site, name, Role.OPERATOR);
        staff.open("/nodes").ok();

        account(name).fill("role", "Monitor").press("Save").ok();

        assertThat(staff.open("/nodes").text()).contains("Your role has changed");
        assertThat(staff.open("/auctions/1/queue").status()).isEqualTo(403);
        new User(site, name, Role.MONITOR).open("/auctions/1/queue").ok();
        account(name).press("Remove").ok();
    }

    @Test
    void aCompanysAdministratorReachesNoFurtherThanItsOwnCompany() {
        String name = uniqueName();
        User agent = member(name, "Alder", "Birch");
        String own = company(alder, "Alder").path();
        String other = company(birch, "Birch").path();
        String inOther = company(birch, "Birch").follow(name).path();
        String inOwn = inOther.replace(other, own);
        Map<String, String> invitee =
                Map.of("firstName", "A", "lastName", "B", "email", "wider@demo.example", "role", "OPERATOR");

        assertThat(alder.forge("/users/new", invitee).status()).isEqualTo(403);
        assertThat(alder.forge("/users/" + idOf(inOwn), invitee).status()).isEqualTo(403);
        assertThat(alder.open(other).status()).isEqualTo(404);
        for (String path : List.of(
                other + "/invite",
                inOther,
                inOther + "/remove",
                inOther + "/link",
                own + "/users/" + idOf(account("Demo Operator").path()) + "/remove")) {
            assertThat(alder.forge(path, invitee).status()).as(path).isEqualTo(404);
        }
        assertThat(alder.forge(inOwn + "/link", Map.of()).text()).contains("Only Headroom's administrator can give");
        assertThat(agent.forge(own + "/invite", invitee).status()).isEqualTo(403);
        assertThat(agent.forge(inOwn, Map.of("administers", "yes")).status()).isEqualTo(403);

        alder.open(inOwn).press("Remove").ok();
        assertThat(agent.open("/units").ok().text())
                .contains("Airfield Battery")
                .doesNotContain("Estuary");
        account(name).press("Remove").ok();
    }

    @Test
    void nobodyChangesTheirOwnAccess() {
        Screen own = account("Demo Administrator");
        assertThat(administrator.forge(own.path() + "/remove", Map.of()).text())
                .contains("You cannot change your own access");
        assertThat(administrator.forge(own.path(), Map.of("role", "OPERATOR")).problems())
                .containsExactly("You cannot change your own access. Ask another administrator");
    }

    @Test
    void anAgentAlwaysSeesForWhomItActs() {
        String name = uniqueName();
        User agent = member(name, "Alder", "Birch");
        Function<Screen, String> bar =
                screen -> screen.ok().html().select(".hr-acting").text();

        assertThat(birch.open("/").text()).contains(name + " was added to the company's users");
        assertThat(bar.apply(agent.open("/units"))).startsWith("Acting for 2 companies, as their agent");
        assertThat(bar.apply(agent.open("/units").follow("Estuary"))).isEqualTo("Acting for Alder Power (fictional)");
        assertThat(bar.apply(agent.open("/auctions/2/offers").follow("Airfield")))
                .isEqualTo("Acting for Birch Storage (fictional)");
        assertThat(bar.apply(alder.open("/"))).isEqualTo("Acting for Alder Power (fictional)");
        account(name).press("Remove").ok();
    }

    @Test
    void aLinkLastsAWeekAndSurvivesKeycloakBeingDown() {
        String name = uniqueName();
        member(name, "Birch");
        Supplier<String> link = () -> URI.create(account(name)
                        .press("Make a new link")
                        .ok()
                        .html()
                        .select("#link")
                        .text())
                .getPath();
        String replaced = link.get();
        String current = link.get();
        User visitor = new User(site, null);

        assertThat(visitor.open(replaced).text()).contains("has been used, has expired, or was replaced");
        Screen form = visitor.open(current).ok();
        assertThat(form.fill("password", "short", "again", "short").press("Set").errorAt("password"))
                .contains("from 12 to 128");
        assertThat(form.fill("password", "three plain words").press("Set").errorAt("again"))
                .contains("not the same");
        Screen down = form.fill("again", "three plain words").press("Set");
        assertThat(down.text()).contains("could not be used");
        assertThat(down.html().outerHtml()).doesNotContain("three plain words");
        assertThat(query("select a::text from account a"))
                .noneMatch(row -> row.contains(current.replace("/invitations/", "")));

        clock.set(FrozenClock.START.plus(Duration.ofDays(7)).minusSeconds(1));
        visitor.open(current).ok();
        clock.set(FrozenClock.START.plus(Duration.ofDays(7)));
        assertThat(visitor.open(current).status()).isEqualTo(409);

        String narrower = link.get();
        account(name).fill("companies", "Alder").press("Save").ok();
        assertThat(visitor.open(narrower).status()).isEqualTo(409);
        account(name).press("Remove").ok();
    }

    @Test
    void aCompanysNameIsItsOwn() {
        String name = uniqueName();
        Screen created = administrator
                .open("/companies")
                .fill("name", name)
                .press("Create")
                .ok();

        assertThat(administrator
                        .open("/companies")
                        .fill("name", name.toUpperCase(Locale.ROOT))
                        .press("Create")
                        .errorAt("name"))
                .startsWith("There is already");
        assertThat(created.fill("name", name + " Ltd").press("Rename").ok().text())
                .contains("Renamed " + name + " as " + name + " Ltd");
    }

    /** A login made in Keycloak itself, which the administrator then adds to companies. */
    private User member(String name, String... companies) {
        User user = new User(site, name, Role.PARTICIPANT);
        user.open("/").ok();
        Screen page = account(name);
        Stream.of(companies).forEach(company -> page.fill("companies", company));
        page.press("Save").ok();
        return user;
    }

    private Screen account(String name) {
        return administrator.open("/users").fill("search", name).press("Search").follow(name);
    }

    private static Screen company(User user, String name) {
        return user.open("/companies").follow(name).ok();
    }

    private static List<String> counts() {
        return Stream.of("account", "membership", "audit_event", "message")
                .flatMap(table -> query("select count(*) from " + table).stream())
                .toList();
    }

    @Test
    void aResetLinkGoesOnlyToItsOwnerAndNotTooOften() {
        User visitor = new User(site, null);
        String mails = "select body from outbox_mail where subject like '%new password' order by id";
        List<String> answers = Stream.of("nobody@demo.example", " Monitor@demo.example", "monitor@demo.example")
                .map(address -> visitor.open("/forgotten-password")
                        .fill("email", address)
                        .press("Send")
                        .ok()
                        .html()
                        .select(".hr-flash")
                        .text())
                .toList();

        assertThat(Set.copyOf(answers)).singleElement().asString().startsWith("If that address has a login");
        assertThat(query(mails)).hasSize(1);
        String link = query(mails).get(0).replaceFirst("(?s).*(/invitations/\\w+).*", "$1");
        assertThat(visitor.open(link).ok().text()).contains("monitor@demo.example");

        clock.set(FrozenClock.START.plusSeconds(3600));
        assertThat(visitor.open(link).text()).contains("has expired");
    }
}

package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.subethamail.wiser.Wiser;

/** It comes last, since it kills the demo's services, closes its second auction, and stops it. */
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsJourneyTest extends Journey {
    private static final int MAIL_PORT = Demo.freePort();
    private static final Map<String, String> MAIL = Map.of(
            "HEADROOM_SMTP_HOST",
            "127.0.0.1",
            "HEADROOM_SMTP_PORT",
            "" + MAIL_PORT,
            "HEADROOM_SMTP_STARTTLS",
            "DISABLED");

    @Test
    @Order(1)
    void whileServicesDieUsersAreToldAndNothingIsLost() {
        Demo demo = Demo.shared();
        Traffic traffic = new Traffic(demo);
        Person operator =
                signIn("operator").open("/nodes/new").type("Number", "K1").type("Name", "Kept Across Faults");
        Person visitor = visitor();
        traffic.awaitMore(8);
        demo.service("postgres/postmaster").get(0).destroyForcibly();
        Demo.await("the launcher starts PostgreSQL", () -> demo.printed().contains("PostgreSQL stopped"));
        traffic.awaitMore(8);

        KeycloakConsole console = new KeycloakConsole(demo);
        ageTheRealmAndLoseASecret(console);

        // With no launcher, nothing starts them again.
        List<ProcessHandle> orphans = demo.services();
        demo.kill();
        demo.service("keycloak").forEach(ProcessHandle::destroyForcibly);
        Demo.await(
                "Keycloak is missed",
                () -> new Session("http://127.0.0.1:" + (demo.port + 2))
                                .get("/q/health/well")
                                .statusCode()
                        == 503);
        visitor.click("Sign in").sees("Signing in is not possible just now");
        demo.service("postgres/postmaster").forEach(ProcessHandle::destroyForcibly);
        operator.click("Save the node")
                .sees("cannot reach its database", "What you typed is kept")
                .inspect("outage");
        demo.settings.putAll(MAIL);
        demo.start();
        assertThat(demo.printed())
                .contains("The realm in Keycloak is now at version 2", "secrets/users-client was lost or changed");
        assertThat(demo.isHealthy()).isTrue();
        assertThat(console.passwordGrant("headroom", "operator", "headroom-demo")
                        .body())
                .contains("unauthorized_client");
        assertThat(console.get("")).contains("\"eventsEnabled\":true", "\"bruteForceProtected\":true");
        assertThat(orphans).hasSizeGreaterThanOrEqualTo(3).allSatisfy(FaultsJourneyTest::ends);

        operator.page
                .context()
                .clearCookies(new com.microsoft.playwright.BrowserContext.ClearCookiesOptions()
                        .setName(Pattern.compile("q_session.*")));
        operator.click("Send it again").sees("Your login has ended");
        new Person(operator.page.waitForPopup(() -> operator.click("Sign in, in a new tab")), operator.plain)
                .sees("What you need to do");
        operator.click("Send it again").sees("Added", "Kept Across Faults");

        traffic.awaitMore(8);
        demo.service("headroom").forEach(ProcessHandle::destroyForcibly);
        traffic.awaitMore(8);
        assertThat(traffic.endAndCheck()).isGreaterThanOrEqualTo(32);
        assertThat(traffic.setbacks).containsKeys(0, 503);
    }

    /** Leaves the realm as the first release made it, and with another secret than Headroom has. */
    private static void ageTheRealmAndLoseASecret(KeycloakConsole console) {
        assertThat(console.get("/events?type=LOGIN")).contains("operator");
        assertThat(console.passwordGrant("headroom", "operator", "headroom-demo")
                        .body())
                .contains("unauthorized_client");
        console.call("PUT", "", "{\"eventsEnabled\": false, \"attributes\": {\"headroomVersion\": \"1\"}}");
        console.call(
                "PUT",
                "/clients/" + console.idOf("/clients?clientId=admin-cli"),
                "{\"directAccessGrantsEnabled\": true}");
        assertThat(console.passwordGrant("headroom", "operator", "headroom-demo")
                        .body())
                .contains("access_token");
        Demo.run("rm", console.demo().data.resolve("secrets/users-client"));
    }

    @Test
    @Order(2)
    void twoInstancesMakeOneRunAndSendEachNotificationOnce() throws IOException {
        Demo first = Demo.shared();
        Demo second = first.secondInstance();
        second.settings.putAll(MAIL);
        second.start();
        Wiser mail = Wiser.create(
                org.subethamail.smtp.server.SMTPServer.port(MAIL_PORT).bindAddress(InetAddress.getLoopbackAddress()));
        mail.start();
        Session participant = Session.of(first, "participant").at(second);
        Document offer = participant.open(participant
                .open("/auctions/2/offers")
                .expectFirst("tr:contains(GU_DEMO01) a[href^=/offers/]")
                .attr("href"));

        Steps.bringForward(signIn("regulator"), "/auctions/2", "Gate closure");
        assertThat(participant
                        .submit(offer, "button:contains(Check)", Map.of("button", "submit"))
                        .statusCode())
                .as("an offer at the other instance")
                .isGreaterThanOrEqualTo(400);
        Session operator = Session.of(first, "operator");
        List<Integer> statuses = Stream.of(operator, operator.at(second))
                .map(session -> Map.entry(session, session.open("/auctions/2/run")))
                .toList()
                .stream()
                .map(form -> CompletableFuture.supplyAsync(
                        () -> form.getKey()
                                .submit(form.getValue(), "button:contains(Run the auction)", Map.of())
                                .statusCode(),
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(statuses).filteredOn(status -> status == 200).hasSize(1);
        Demo.await(
                "the run ends",
                () -> first.query("select 1 from auction_run where auction_id = 2 and status = 'RUNNING'")
                        .isEmpty());
        assertThat(first.query("select status from auction_run where auction_id = 2"))
                .containsExactly("PROVEN");
        assertThat(
                        first.query(
                                "select distinct count(*) from message where at > now() - interval '1 hour' and link like '/auctions/2%' group by account_id, title"))
                .containsExactly("1");
        Demo.await(
                "the outbox empties",
                () -> first.query("select 1 from outbox_mail where sent_at is null and attempts = 0")
                        .isEmpty());
        second.stop();
        assertThat(mail.getMessages())
                .hasSizeGreaterThan(5)
                .hasSameSizeAs(first.query("select 1 from outbox_mail where sent_at is not null"));
        mail.stop();
    }

    /** The mail server is set by now, and is down, so the link waits in the outbox. */
    @Test
    @Order(3)
    void aForgottenPasswordIsResetAndTheSecondFactorStays() {
        Person before = visitor().click("Sign in");
        before.open(before.page.url() + "&kc_action=CONFIGURE_TOTP")
                .type("E-mail address or username", "monitor")
                .givesPassword("headroom-demo");
        String secret = before.page.inputValue("#totpSecret");
        before.page.fill("#totp", Steps.oneTimeCode(secret, 0));
        before.page.click("#saveTOTPBtn");
        before.sees("What you need to do");

        Person user = visitor()
                .click("Forgot your password?")
                .inspect("forgotten-password")
                .type("Your e-mail address", "monitor@demo.example")
                .click("Send me a link");
        String link = Demo.shared()
                .query(
                        "select substring(body from '/invitations/\\w+') from outbox_mail where subject like '%new password'")
                .get(0);
        user.open(link)
                .type("Password", "four other plain words")
                .type("The same password", "four other plain words")
                .click("Set the password")
                .triesToSignIn("monitor", "four other plain words");

        before.click("Audit trail").page.locator("#kc-login").waitFor();

        user.page.fill("#otp", Steps.oneTimeCode(secret, 1));
        user.page.click("#kc-login");
        user.sees("What you need to do").open(link).sees("This link has been used");
    }

    @Test
    @Order(4)
    void aSecondStartIsRefusedAndAStopLeavesNothingRunning() {
        Demo demo = Demo.shared();
        assertThat(new Session(demo.address()).get("/q/metrics").statusCode()).isEqualTo(404);
        assertThat(new Session("http://127.0.0.1:" + (demo.port + 2))
                        .get("/q/metrics")
                        .body())
                .contains("http_server_requests_seconds_count");
        assertThat(Demo.run(Demo.SCRIPT, "demo", "--port", Demo.freePort(), "--data", demo.data))
                .startsWith("1: ")
                .contains("already running");
        assertThat(Demo.run(Demo.SCRIPT, "demo", "--port", demo.port, "--data", demo.data.resolveSibling("other data")))
                .startsWith("1: Port " + demo.port + " is in use");

        assertThat(Demo.run(Demo.SCRIPT, "--version")).matches("(?s)0: Headroom \\d.*");
        assertThat(Demo.run(Demo.SCRIPT, "status", "--data", demo.data))
                .isEqualTo("0: PostgreSQL  running\nKeycloak    running\nHeadroom    running\n");

        assertThat(Demo.run(Demo.SCRIPT, "rotate-key", "--data", demo.data))
                .startsWith("1: ")
                .contains("Stop it first");
        KeycloakConsole console = new KeycloakConsole(demo);
        console.call("POST", "/clients/" + console.idOf("/clients?clientId=headroom") + "/client-secret", "");
        assertThat(new Session("http://127.0.0.1:" + (demo.port + 2))
                        .get("/q/health/well")
                        .body())
                .contains("DOWN", "does not accept secrets/oidc-client");

        List<ProcessHandle> services = demo.services();
        demo.stop();
        assertThat(Demo.run(Demo.SCRIPT, "status", "--data", demo.data))
                .startsWith("1: ")
                .contains("Headroom    NOT running");
        assertThat(demo.printed())
                .contains(demo.address(), "participant", "administrator")
                .endsWith("Stopped\n");
        assertThat(services).hasSizeGreaterThanOrEqualTo(3).allSatisfy(FaultsJourneyTest::ends);
        assertThat(Demo.run(Demo.SCRIPT, "serve", "--data", demo.data))
                .startsWith("1: ")
                .contains("holds the demo");
        String key = demo.secret("offer-key");
        assertThat(Demo.run(Demo.SCRIPT, "rotate-key", "--data", demo.data)).startsWith("0: The offer key is replaced");
        assertThat(demo.secret("offer-key")).doesNotContain(key);
    }

    /** An ended process is listed until its parent, here the system, collects it. */
    private static void ends(ProcessHandle process) {
        assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(30));
    }
}

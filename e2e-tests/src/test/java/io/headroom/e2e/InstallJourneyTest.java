package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code headroom test install}: the archive, unpacked far from the checkout, in a path with a space. */
@Tag("install")
class InstallJourneyTest extends Journey {
    private static final String PASSWORD = "three plain words";
    private static final String COMPANY = "Installed Power (fictional)";

    private static Path outside;
    private static Path script;

    private final Map<String, String> secondFactors = new HashMap<>();
    private Demo server;

    @BeforeAll
    static void unpack() throws IOException {
        outside = Files.createTempDirectory("headroom install");
        assertThat(Demo.run("tar", "-xzf", Path.of("../target/headroom.tar.gz").toAbsolutePath(), "-C", outside))
                .isEqualTo("0: ");
        script = outside.resolve("headroom/headroom");
    }

    @AfterAll
    static void tidy() {
        Demo.run("rm", "-rf", outside);
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    @Override
    String address() {
        return server.address();
    }

    @Test
    void onItsOwnServices() {
        server = new Demo(
                        Demo.freePort(),
                        outside.resolve("embedded"),
                        script,
                        "serve",
                        "--administrator",
                        "first@demo.example")
                .start();
        takesAnApplicationToItsDecision();

        server.stop();
        server = restored(server, "serve", Map.of()).start();
        assertThat(server.printed()).doesNotContain("/invitations/");
        Person operator = visitor().triesToSignIn("operator@demo.example", PASSWORD);
        operator.page.fill("#otp", Steps.oneTimeCode(secondFactors.get("operator@demo.example"), 1));
        operator.page.click("#kc-login");
        operator.sees("What you need to do").open("/auctions/1/queue").sees("Installed Turbine", "Accepted");
    }

    @Test
    void onAnExistingPostgres() throws IOException {
        try (SystemPostgres postgres = new SystemPostgres()) {
            server = new Demo(
                    Demo.freePort(),
                    outside.resolve("existing"),
                    script,
                    "serve",
                    "--administrator",
                    "first@demo.example");
            Files.writeString(
                    Files.createDirectories(server.data).resolve("headroom.properties"),
                    postgres.settings("first").entrySet().stream()
                            .map(setting -> setting.getKey()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', '.')
                                            .replace("owner.", "owner-")
                                    + "=" + setting.getValue())
                            .collect(Collectors.joining("\n")));
            server.start();
            takesAnApplicationToItsDecision();

            assertThat(server.query("select 1 from pg_tables where schemaname = 'public'"))
                    .as("the embedded database's tables")
                    .isEmpty();
            Map<String, String> second = postgres.settings("second");
            Demo copy = restored(server, "serve", second);
            assertThat(Demo.runWith(second, script, "verify", "--audit", "--data", copy.data))
                    .startsWith("0: ")
                    .isEqualTo(Demo.run(script, "verify", "--audit", "--data", server.data));
            server.stop();
        }
    }

    @Test
    void aBackupOfARunningMarketGivesTheSameLoginsPacksOffersAndChain() {
        Demo original = new Demo(Demo.freePort(), outside.resolve("demo"), script, "demo").start();
        server = original;
        Traffic traffic = new Traffic(original);
        traffic.awaitMore(8);
        Demo copy = restored(original, "demo", Map.of());
        traffic.endAndCheck();
        List<String> paths = List.of(
                "/api/v1/auctions/1/packs/initial/1",
                "/api/v1/auctions/2/packs/final/1",
                "/api/v1/auctions/1/results",
                "/offers/"
                        + original.query("select application_id from offer_version order by id desc limit 1")
                                .get(0) + "/receipts/2/receipt.json");
        Session before = Session.of(original, "participant");
        List<String> expected =
                paths.stream().map(path -> before.open(path).text()).toList();
        String head = Demo.run(script, "verify", "--audit", "--data", copy.data)
                .strip()
                .replaceFirst("(?s)^0: The audit trail is whole.* ", "");
        assertThat(Demo.run(script, "verify", "--audit", "--data", original.data, "--head", head))
                .startsWith("0: ")
                .contains("3 known heads");
        original.stop();

        server = copy.start();
        Session after = Session.of(server, "participant");
        assertThat(paths.stream().map(path -> after.open(path).text())).isEqualTo(expected);
        assertThat(Session.of(server, "monitor").open("/auctions/1/runs/1").text())
                .contains("Approved");
    }

    private Demo restored(Demo from, String command, Map<String, String> settings) {
        Path file = outside.resolve(from.data.getFileName() + ".zip");
        Demo copy = new Demo(Demo.freePort(), outside.resolve(from.data.getFileName() + " restored"), script, command);
        assertThat(Demo.run(script, "backup", file, "--data", from.data)).startsWith("0: Wrote");
        assertThat(Demo.runWith(settings, script, "restore", file, "--data", copy.data))
                .startsWith("0: Restored");
        assertThat(Demo.runWith(settings, script, "restore", file, "--data", copy.data))
                .startsWith("1: ")
                .contains("already holds an installation");
        return copy;
    }

    private void takesAnApplicationToItsDecision() {
        Person stranger = visitor().doesNotSee("fictional").triesToSignIn("operator", "headroom-demo");
        assertThat(stranger.page.innerText("body")).contains("Invalid username or password");
        Person administrator = joins(
                        server.printed().replaceFirst("(?s).*\\s(\\S+/invitations/\\w+).*", "$1"),
                        "first@demo.example",
                        true)
                .click("Companies")
                .type("Name of a new company", COMPANY)
                .click("Create the company");
        Person participant = invited(administrator, "participant", false);
        Person regulator = invited(administrator.open("/users/new").tick("Regulator"), "regulator", true);
        Person operator = invited(administrator.open("/users/new").tick("Operator"), "operator", true);

        String auction = QualificationJourneyTest.publishesParameters(regulator);
        operator.open("/nodes/new")
                .type("Number", "R01")
                .type("Name", "Heron Point")
                .click("Save the node")
                .open(auction + "/packs/initial/next")
                .tick("This auction has no")
                .click("Publish version 1")
                .sees("The pack is published");
        Steps.registerGenerator(participant, "GU_1", "Installed Turbine", "Gas Turbine", "Heron Point (R01)");
        participant
                .open(auction + "/applications")
                .click("Start for")
                .click("Installed Turbine")
                .tick("Existing Capacity only")
                .type("Initial Capacity (Existing)", "100")
                .tick("No limit")
                .type("Firm Network Access Capacity", "100")
                .click("Save and continue")
                .click("Submit the application")
                .sees("Application received");
        operator.open(auction + "/queue").click("Installed Turbine").tick("Accept");
        Steps.savesDecision(operator);
        Steps.bringForward(regulator, auction, "Applications close");
        operator.open(auction + "/release").click("Release ");
        // 100 MW × 0.843.
        participant.open(auction + "/applications").click("Read the decision").sees("Accepted", "84.300");
    }

    private Person invited(Person inviter, String name, boolean staff) {
        inviter.type("First name", "Test")
                .type("Last name", name)
                .type("E-mail address", name + "@demo.example")
                .click("Invite the user");
        return joins(inviter.page.innerText("#link"), name + "@demo.example", staff);
    }

    private Person joins(String link, String email, boolean staff) {
        Person person = visitor()
                .open(link)
                .type("Password", PASSWORD)
                .type("The same password", PASSWORD)
                .click("Set the password")
                .sees("Your password is set")
                .triesToSignIn(email, PASSWORD);
        if (staff) {
            secondFactors.put(email, person.page.inputValue("#totpSecret"));
            person.page.fill("#totp", Steps.oneTimeCode(secondFactors.get(email), 0));
            person.page.click("#saveTOTPBtn");
        }
        return person.sees("What you need to do");
    }
}

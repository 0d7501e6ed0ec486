package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code headroom test upgrade}: each released commit makes a demo and a backup, and today's code opens both. */
@Tag("upgrade")
class UpgradeJourneyTest extends Journey {
    private static final Path RELEASES = Path.of("../web/src/test/resources/releases");
    private static final Map<String, List<String>> DOCUMENTS = Map.of(
            "participant",
                    List.of(
                            "/api/v1/auctions/1/packs/initial/1",
                            "/api/v1/auctions/2/packs/final/1",
                            "/api/v1/auctions/1/results"),
            "monitor", List.of("/auctions/1/runs/1/bundle.json", "/applications/1/submissions/1/receipt.json"));

    private Demo server;

    static List<String> releases() throws IOException {
        try (Stream<Path> directories = Files.list(RELEASES)) {
            return directories
                    .map(directory -> directory.getFileName().toString())
                    .toList();
        }
    }

    @Override
    String address() {
        return server.address();
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.stop();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasesDemoAndItsBackupOpenWhole(String commit) throws IOException {
        Path work = Files.createTempDirectory(Demo.TARGET, "upgrade");
        Path released = checkOut(commit);
        Path backup = work.resolve("backup.zip");

        server = new Demo(Demo.freePort(), work.resolve("demo"), released, "demo").start();
        makeOffersAndApplications();
        Map<String, String> stored = documents();
        assertThat(Demo.run(released, "backup", backup, "--data", server.data)).startsWith("0: Wrote");
        String trail = Demo.run(released, "verify", "--audit", "--data", server.data);
        assertThat(trail).startsWith("0: ");
        String head = trail.strip().replaceFirst("(?s).* ", "");
        server.stop();

        opensWhole(server.data, stored, head);
        Path restored = work.resolve("restored");
        assertThat(Demo.run(Demo.SCRIPT, "restore", backup, "--data", restored)).startsWith("0: Restored");
        opensWhole(restored, stored, head);
    }

    /** Gives the script of that commit, which builds it when first run. */
    private static Path checkOut(String commit) throws IOException {
        Path source =
                Files.createDirectories(Path.of("../.headroom/releases", commit).toAbsolutePath());
        assertThat(Demo.run("git", "-C", "..", "archive", "--output", source.resolve("source.tar"), commit))
                .as("git needs the commit %s, which a shallow clone lacks", commit)
                .isEqualTo("0: ");
        assertThat(Demo.run("tar", "-C", source, "-xf", source.resolve("source.tar")))
                .isEqualTo("0: ");
        return source.resolve("headroom");
    }

    private void opensWhole(Path data, Map<String, String> stored, String head) throws IOException {
        server = new Demo(Demo.freePort(), data, Demo.SCRIPT, "demo").start();
        assertThat(documents()).isEqualTo(stored);
        assertThat(Demo.run(Demo.SCRIPT, "verify", "--audit", "--data", data, "--head", head))
                .startsWith("0: ");
        Path bundle =
                Files.writeString(data.resolveSibling("bundle.json"), stored.get("/auctions/1/runs/1/bundle.json"));
        assertThat(Demo.run(Demo.SCRIPT, "verify", bundle)).startsWith("0: ").contains("The bundle agrees");

        // The auction that was taking offers can still be finished, which unseals every offer that the release sealed.
        Person regulator = signIn("regulator");
        Steps.bringForward(regulator, "/auctions/2", "Gate closure");
        Person operator = signIn("operator");
        netsAwardsAgain(operator, regulator);
        operator.open("/auctions/2/run")
                .click("Run the auction")
                .waitsForTheRun()
                .click("Release");
        regulator.open(operator.path()).tick("I understand").click("Approve").sees("The results are approved");

        // Its receipts are unsigned and its pack made no commitment, which verify says and accepts.
        Session monitor = Session.of(server, "monitor");
        Files.writeString(bundle, monitor.get("/auctions/2/runs/1/bundle.json").body());
        assertThat(Demo.run(Demo.SCRIPT, "verify", bundle))
                .startsWith("0: ")
                .contains("No signature is on", "the seed cannot be checked");
        Path chain = Files.writeString(
                data.resolveSibling("chain.jsonl"),
                monitor.get("/audit/chain.jsonl").body());
        assertThat(Demo.run(Demo.SCRIPT, "verify", "--audit", chain, "--head", head))
                .startsWith("3: ")
                .contains("of an older kind");
        server.stop();
    }

    /** The release let an awarded extension be offered again, so the run waits until those units are decided again. */
    private static void netsAwardsAgain(Person operator, Person regulator) {
        operator.open("/auctions/2/run")
                .sees("An Initial pack with the areas and awards as they now stand")
                .open("/auctions/2/packs/initial/next")
                .type("Reason", "It now lists undelivered awards")
                .click("Publish version");
        Locator affected = operator.open("/auctions/2/affected").page.locator("main a[href^='/queue/']");
        for (String casePage :
                affected.all().stream().map(link -> link.getAttribute("href")).toList()) {
            Steps.savesDecision(operator.open(casePage).tick("Accept"));
        }
        operator.open("/auctions/2/release").click("Release ");
        regulator.open("/auctions/2/approve").click("Approve ");
        operator.open("/auctions/2/packs/final/next")
                .type("Reason", "The gate closed early")
                .click("Publish version");
    }

    private void makeOffersAndApplications() {
        Traffic traffic = new Traffic(server);
        traffic.awaitMore(8);
        traffic.endAndCheck();
    }

    /** The frozen documents, by address, with the receipt of the latest offer. */
    private Map<String, String> documents() {
        String receipt = server.query("select '/offers/' || application_id || '/receipts/' || number || '/receipt.json'"
                        + " from offer_version order by id desc limit 1")
                .get(0);
        Map<String, String> documents = new TreeMap<>();
        DOCUMENTS.forEach((login, paths) -> {
            Session session = Session.of(server, login);
            Stream.concat(paths.stream(), login.equals("participant") ? Stream.of(receipt) : Stream.empty())
                    .forEach(path -> {
                        HttpResponse<String> answer = session.get(path);
                        assertThat(answer.statusCode()).as(path).isEqualTo(200);
                        documents.put(path, answer.body());
                    });
        });
        return documents;
    }
}

package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.options.RequestOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A company works without typing: from a spreadsheet of its own, and through the API. */
class PortfolioJourneyTest extends Journey {
    @Test
    void cellsWithOtherNamesAreMatchedAndBecomeAnApplication() {
        String cells = "Plant\tTech\tPower\nCnoc Mór\tGTUR\t62,5 MW";
        Person participant = signIn("participant2")
                .click("Units")
                .click("Upload units")
                .type("Or paste cells", cells)
                .click("Preview")
                .choose("Heading, Name", "Plant")
                .choose("Heading, Technology Class", "Tech")
                .choose("Every row, Kind", "Generator Unit")
                .choose("Every row, Combustion", "No")
                .choose("Every row, Variable", "No")
                .choose("Every row, Node", "R01")
                .choose("Every row, Currency", "Euro")
                .inspect("upload-columns")
                .click("Preview again")
                .choose("Technology Class, GTUR", "Gas Turbine")
                .click("Preview again")
                .click("Confirm 1 change")
                .sees("The upload is saved", "CNOC_MOR");

        // 62.5 MW × 0.898.
        participant
                .open("/auctions/3/applications")
                .click("Upload applications")
                .type("Or paste cells", cells)
                .tick("Only save them")
                .inspect("upload")
                .click("Preview")
                .choose("Heading, Name", "Plant")
                .choose("Heading, Existing MW", "Power")
                .choose("Heading, Firm access MW", "Power")
                .choose("Heading, Technology Class", "Do not read it")
                .click("Preview again")
                .sees("56.125")
                .inspect("upload-preview")
                .click("Confirm 1 change")
                .sees("1 draft was saved");
    }

    @Test
    void aPlantIsPricedAndAPortfolioIsSeenWhole() {
        // The battery is 100 MW × 0.297.
        visitor()
                .open("/calculator")
                .sees("This is an example", "38.356 MW")
                .choose("Technology Class", "Other Storage")
                .click("Calculate")
                .sees("29.700 MW")
                .inspect("calculator-example")
                .click("Trends")
                .inspect("trends")
                .click("Technology")
                .inspect("trends-technology")
                .click("Glossary")
                .inspect("glossary");
        signIn("participant")
                .click("Portfolio")
                .sees("You hold")
                .inspect("portfolio")
                .open("/auctions/3/applications/again")
                .inspect("apply-again")
                .open("/no-such-page")
                .sees("Page not found");
    }

    @Test
    void theManualsWalkThroughRunsUntilItsCredentialsAreRevoked() throws IOException {
        Person manager = signIn("participant")
                .click("Companies")
                .click("Alder Power")
                .click("Client credentials")
                .type("What are the new ones for", "Trading desk")
                .click("Create credentials")
                .inspect("credentials");
        List<String> lines = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/api.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        List<String> promised = lines.stream()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2))
                .toList();

        ProcessBuilder shell = new ProcessBuilder(
                        "bash",
                        "-euc",
                        String.join("\n", lines).replaceAll("(?m)^# .*", "echo ----") + "\nprintf %s \"$TOKEN\"")
                .directory(new File(".."))
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "HEADROOM", Demo.shared().address(),
                        "no_proxy", "127.0.0.1",
                        "CLIENT_ID", manager.page.innerText("#client-id"),
                        "CLIENT_SECRET", manager.page.innerText("#client-secret"),
                        "TOKEN_ADDRESS", manager.page.innerText("#token-address")));
        String[] answers = new String(shell.start().getInputStream().readAllBytes(), UTF_8).split("\n----\n", -1);

        assertThat(answers).hasSize(promised.size() + 1).hasSizeGreaterThan(8);
        IntStream.range(0, promised.size())
                .forEach(step -> assertThat(answers[step]).contains(promised.get(step)));
        String token = answers[promised.size()];
        Person program = visitor();
        assertThat(manager.page.request().get("/api/v1/me").status())
                .as("with the pages' cookie")
                .isEqualTo(401);
        assertThat(get(program, "/units", token).status())
                .as("a page, with the token")
                .isEqualTo(302);
        assertThat(get(program, "/api/v1/me", token + "x").text()).contains("\"status\":401");
        assertThat(get(program, "/api/v1/me", token).status()).isEqualTo(200);

        manager.click("Revoke").sees("The company has none").doesNotSee("did not answer");
        assertThat(get(program, "/api/v1/me", token).text()).contains("\"status\":403", "revoked");
        program.open("/api-reference").page.click("#submitOffer summary");
        program.inspect("api");
    }

    private static APIResponse get(Person program, String path, String token) {
        return program.page
                .request()
                .get(
                        path,
                        RequestOptions.create()
                                .setHeader("Authorization", "Bearer " + token)
                                .setMaxRedirects(0));
    }
}

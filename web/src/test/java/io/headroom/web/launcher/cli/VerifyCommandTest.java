package io.headroom.web.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Release;
import io.headroom.web.testing.User;
import io.headroom.web.testing.Verify;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the bundle of the demo's finished auction, as the monitor downloads it. */
@QuarkusTest
class VerifyCommandTest extends Market {
    @Inject
    Signer signer;

    private ObjectNode bundle;
    private Path file;

    @BeforeEach
    void download(@TempDir Path directory) {
        file = directory.resolve("bundle.json");
        bundle = (ObjectNode) Json.parse(
                new String(new User(site, DemoLogin.MONITOR).download("/auctions/1/runs/1/bundle.json"), UTF_8));
    }

    @Test
    void theDemosBundleAgreesHoweverItIsLaidOut() throws IOException {
        JsonNode published = Json.parse(new String(new User(site, null).download("/api/v1/auctions/1/results"), UTF_8))
                .path("heading");
        ((ObjectNode) bundle.path("result"))
                .put(
                        "clearingPrice",
                        bundle.at("/result/clearingPrice").decimalValue().setScale(4));
        bundle.set("format", bundle.remove("format"));
        assertThat(verify(0))
                .contains(
                        "The bundle agrees",
                        published.path("inputSha256").asText(),
                        published.path("resultSha256").asText());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/input/auction/offers/0/pairs/0   | price         | The offer of AGU_DEMO07, pair 1: price is 7 in the engine's input",
                "/input/units/0/receipt/pairs/0    | price         | The receipt of AGU_DEMO07 does not have the SHA-256",
                "/input/auction/constraints/0      | netRequiredMw | The area Ireland: netRequiredMw is 7 in the engine's input",
                "/input/auction/demandCurve/0      | price         | The engine refuses input.auction.demandCurve[1].price",
                "/input/units/0/receipt            | currency      | The receipt of AGU_DEMO07 is for another unit, auction or currency",
                "/result/pairs/0                   | area          | The outcome of AGU_DEMO07, pair 1: area is 7 in the bundle",
                "/result/awards/0                  | mw            | The award of AGU_DEMO07, pair 1: mw is 7 in the bundle, but 7.48 in the repeat",
                "/result/awards/0                  | paymentPrice  | The award of AGU_DEMO07, pair 1: paymentPrice is 7 in the bundle",
                "/result                           | clearingPrice | The auction: clearingPrice is 7 in the bundle"
            })
    void oneChangedFigureIsNamedEvenIfTheDigestsAreMadeAgain(String object, String field, String finding)
            throws IOException {
        ((ObjectNode) bundle.at(object)).put(field, 7);
        assertThat(verify(1)).contains("does not have the SHA-256", finding, "does not agree");
        redoDigests();
        assertThat(verify(1)).contains(finding);
    }

    @Test
    void anAwardThatIsDroppedOrDoubledIsNamed() throws IOException {
        ArrayNode awards = (ArrayNode) bundle.at("/result/awards");
        JsonNode first = awards.remove(0);
        redoDigests();
        assertThat(verify(1)).contains("mw is None in the bundle, but 7.48 in the repeat");
        awards.add(first).add(first);
        redoDigests();
        assertThat(verify(1)).contains("mw is 7.48 and 7.48 in the bundle");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/input:finalPack",
                "/input:auction",
                "/input:units",
                "/input/finalPack:json",
                "/input/units/0:receipt",
                "/result:awards"
            })
    void aMissingOrMangledPartIsADisagreement(String place) throws IOException {
        ObjectNode holder = (ObjectNode) bundle.at(place.substring(0, place.indexOf(':')));
        String field = place.substring(place.indexOf(':') + 1);
        holder.put(field, "{ mangled");
        redoDigests();
        assertThat(verify(1)).contains("does not agree");
        holder.remove(field);
        redoDigests();
        assertThat(verify(1)).contains("does not agree");
    }

    @Test
    void theExampleAndEveryReleasesBundleAgree() {
        assertThat(Stream.concat(
                        Stream.of(Path.of("../docs/examples/bundle.json")),
                        Release.all().stream().map(Release::bundle)))
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        example -> assertThat(verify(example, 0)).contains("The bundle agrees", "T-4 2080/81, run 1"));
    }

    @Test
    void aRunWithNoProofIsNeitherConfirmedNorFaulted() throws IOException {
        ((ObjectNode) bundle.path("result")).put("status", "TIME_LIMIT");
        assertThat(verify(1)).contains("does not have the SHA-256");
        redoDigests();
        bundle.remove("published");
        bundle.setAll(signer.sign(Signed.BUNDLE, bundle.deepCopy().remove(List.of("input", "result"))));
        assertThat(verify(3)).contains("could not be confirmed");
    }

    @Test
    void whatIsNotABundleIsRefused() throws IOException {
        bundle.put("format", 1);
        assertThat(verify(1)).contains("states format 1, but its input has format 2");
        bundle.put("format", 3);
        assertThat(verify(2)).contains("reads bundles of formats 1 to 2, not 3");
        bundle.removeAll();
        assertThat(verify(2)).contains("not an auction bundle");
    }

    private void redoDigests() {
        Stream.of("input", "result")
                .forEach(part -> bundle.put(part + "Sha256", Digest.of(Json.canonical(bundle.path(part)))));
    }

    private String verify(int expectedStatus) throws IOException {
        return verify(Files.writeString(file, Json.write(bundle)), expectedStatus);
    }

    private static String verify(Path path, int expectedStatus) {
        return Verify.exits(expectedStatus, path);
    }
}

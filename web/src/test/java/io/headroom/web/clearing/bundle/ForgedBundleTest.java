package io.headroom.web.clearing.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.Supervisor;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.platform.calculation.AuctionOutput;
import io.headroom.web.platform.proof.Lot;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Release;
import io.headroom.web.testing.Verify;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Forges the bundle of the demo's oldest auction, in whose second run the five units A, B, X, Y and Z offered, and B was
 * fitted from €92,000 to a cap of €91,000. The forger is thorough: it makes the engine's input, the result and every
 * digest again. It is also an insider, who signs again with the real key, so no signature gives it away.
 */
@QuarkusTest
class ForgedBundleTest extends Bidding {
    private static final int A = 0;
    private static final int B = 1;

    @Inject
    Signer signer;

    private ObjectNode bundle;

    @BeforeEach
    void download() {
        bundle = (ObjectNode) bundle("/auctions/4/runs/2");
    }

    static Stream<Arguments> forgeries() {
        return Stream.of(
                forgery("is on the list, but was left out of the run", test -> {
                    test.array("/input/units").remove(A);
                    test.array("/input/auction/offers").remove(A);
                }),
                forgery("has a valid receipt that was not used", ForgedBundleTest::dropOffer),
                forgery(
                        "after the gate closed",
                        test -> test.receipt(A)
                                .put(
                                        "receivedAt",
                                        test.bundle
                                                .at("/input/proof/receiptList/gateClosure")
                                                .asText())),
                forgery("after the run started", test -> test.receipt(A).put("receivedAt", "2140-01-01T00:00:00Z")),
                forgery(
                        "The new pairs come to 950.000 MW, more than the net New Capacity of 90.400 MW",
                        test -> test.offer(A, "mw", 950)),
                forgery("is above this unit's cap for New Capacity", test -> test.offer(A, "price", 91_001)),
                forgery("is in the run, but not on the list", test -> test.offer(A, "price", 1)),
                forgery("are above its Gross De-Rated Capacity", test -> {
                    test.offer(A, "mw", 950);
                    test.at("/input/units/0").put("netNewMw", 950);
                    test.at("/input/units/0/limits").put("netNewMw", 950);
                }),
                forgery("does not follow from its receipt and its limits", test -> {
                    test.at("/input/units/1/fitted/0").put("mw", 49);
                    test.at("/input/auction/offers/1/pairs/0").put("mw", 49);
                }),
                forgery("should have been fitted", test -> {
                    test.at("/input/units/1").put("source", "NONE").remove("fitted");
                    test.array("/input/auction/offers").remove(B);
                }),
                forgery(
                        "was fitted, although it was not valid at gate closure",
                        test -> test.at("/input/units/1/limitsAtGate").put("netNewMw", 1)),
                forgery(
                        "do not come from the Final pack",
                        test -> test.at("/input/units/1/limits/terms").put("auctionPriceCap", 99_000)),
                forgery("The seed does not come from the secret", test -> test.seed("mine")),
                forgery("not the one that the Final pack committed to", test -> {
                    test.at("/input/proof").put("lotSecret", "mine");
                    test.seed(Lot.seed("mine", GateCheck.texts(test.bundle.at("/input/proof/receiptList/receipts"))));
                }),
                forgery(
                        "is in the run twice",
                        test -> test.array("/input/units")
                                .add(test.at("/input/units/0").deepCopy())),
                forgery(
                        "The list of receipts is another auction's",
                        test -> test.at("/input/proof/receiptList").put("auctionId", 1)),
                forgery(
                        "paymentPrice is 91000 in the run, but 1 in the bundle's copy",
                        test -> test.at("/published/awards/0").put("paymentPrice", 1)),
                forgery("claims format 1, but has a key or a signature", test -> {
                    test.bundle.put("format", 1);
                    test.at("/input").remove(List.of("format", "proof"));
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forgeries")
    void eachForgeryIsNamed(String finding, Consumer<ForgedBundleTest> forge) {
        forge.accept(this);
        redo();
        signAgain();

        assertThat(Verify.exits(1, bundle))
                .contains(finding, "Agrees: The digests", "Agrees: The result, against a repeat");
    }

    @Test
    void theForgersToolsLeaveAnHonestBundleHonest() {
        redo();
        signAgain();

        assertThat(Verify.exits(0, bundle, "--results", json(alder, "/api/v1/auctions/4/results")))
                .doesNotContain("Warning")
                .contains("it is the run behind the results");
    }

    @Test
    void anOutsiderCannotSignAndAnInsiderCannotChangeWhatWasPublished() {
        offer(A, "price", 1);
        redo();
        assertThat(Verify.exits(1, bundle))
                .contains("The bundle's signature does not fit", "The signature of the receipt of");

        // The insider covers every trace in the bundle, so only the results that were published at the time can tell.
        signAgain();
        List<String> receipts = bundle.at("/input/units").findValuesAsText("receiptSha256").stream()
                .sorted()
                .toList();
        at("/input/proof/receiptList").set("receipts", Json.tree(receipts));
        seed(Lot.seed(bundle.at("/input/proof/lotSecret").asText(), receipts));
        redo();
        bundle.remove("published");
        signAgain();

        assertThat(Verify.exits(0, bundle)).contains("Warning: The published results");
        assertThat(Verify.exits(1, bundle, "--results", json(alder, "/api/v1/auctions/4/results")))
                .contains("The list of receipts in the results that you gave is not the run's");
    }

    @Test
    void anotherKeyIsNamed() {
        String key = json(alder, "/api/v1/auctions/4/packs/initial/1")
                .at("/proof/publicKey")
                .asText();
        assertThat(Verify.exits(0, bundle, "--key", key)).contains("signed with the key that you gave");

        at("/input/proof").put("publicKey", "MCowBQYDK2VwAyEA" + "A".repeat(43) + "=");
        redo();
        assertThat(Verify.exits(1, bundle, "--key", key))
                .contains("not the one in the Final pack", "not the one that you gave");
    }

    @Test
    void formatOneGetsTheChecksThatItsContentAllows() {
        assertThat(inFormatOne(0, () -> {})).contains("The bundle is unsigned", "The bundle agrees");
        assertThat(inFormatOne(1, this::dropOffer)).contains("has a valid receipt that was not used");
        assertThat(inFormatOne(1, () -> receipt(A).put("receivedAt", "2140-01-01T00:00:00Z")))
                .contains("after the run started");
        assertThat(inFormatOne(1, () -> offer(A, "mw", 989)))
                .contains(
                        "entered the run, but breaks its limits",
                        "1,014.200 MW, more than the net New Capacity of 45.200 MW");
        assertThat(inFormatOne(0, () -> {
                    at("/input/heading").put("startedAt", "2079-01-02T00:00:00Z");
                    receipt(A).put("receivedAt", "2079-01-01T00:00:00Z");
                }))
                .contains("Check in the timetable that the gate was extended");

        // The released engine set aside an offer whose limits had changed, where today's would fit it.
        assertThat(inFormatOne(0, () -> {
                    at("/input/units/0")
                            .put("netExistingMw", 1)
                            .put("netNewMw", 0)
                            .put("firmOfferRequirementMw", 0);
                    dropOffer();
                }))
                .contains("Agrees: Each offer");
    }

    private String inFormatOne(int status, Runnable forge) {
        bundle = (ObjectNode)
                Json.parse(TextFile.decode(read(Release.all().get(0).bundle())));
        forge.run();
        redo();
        return Verify.exits(status, bundle);
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Arguments forgery(String finding, Consumer<ForgedBundleTest> forge) {
        return Arguments.of(finding, forge);
    }

    private void dropOffer() {
        at("/input/units/0").put("source", "NONE");
        array("/input/auction/offers").remove(A);
    }

    private void offer(int unit, String field, int value) {
        at("/input/units/" + unit + "/receipt/pairs/0").put(field, value);
        at("/input/auction/offers/" + unit + "/pairs/0").put(field, value);
    }

    private void seed(String seed) {
        at("/input/heading").put("lotSeed", seed);
        at("/input/auction").put("lotSeed", seed);
    }

    private void redo() {
        AuctionInput input = RunInput.engineInput(bundle.path("format").asInt(), bundle.at("/input/auction"));
        at("/result").setAll(new AuctionOutput(input.version(), Clearing.run(input, Supervisor.NONE)).json());
        redoDigests();
    }

    private void redoDigests() {
        bundle.at("/input/units").forEach(unit -> {
            if (unit.has("receipt")) {
                ((ObjectNode) unit).put("receiptSha256", Digest.of(Json.canonical(unit.path("receipt"))));
            }
        });
        Stream.of("input", "result")
                .forEach(part -> bundle.put(part + "Sha256", Digest.of(Json.canonical(bundle.path(part)))));
    }

    private void signAgain() {
        bundle.at("/input/units").forEach(unit -> sign(Signed.RECEIPT, unit.path("receipt")));
        sign(Signed.RECEIPT_LIST, bundle.at("/input/proof/receiptList"));
        sign(Signed.RESULTS, bundle.path("published"));
        redoDigests();
        bundle.setAll(signer.sign(Signed.BUNDLE, SignatureCheck.signedPart(bundle)));
    }

    private void sign(Signed kind, JsonNode document) {
        if (document instanceof ObjectNode object) {
            object.setAll(signer.sign(kind, object.deepCopy()));
        }
    }

    private ObjectNode receipt(int unit) {
        return at("/input/units/" + unit + "/receipt");
    }

    private ObjectNode at(String pointer) {
        return (ObjectNode) bundle.at(pointer);
    }

    private ArrayNode array(String pointer) {
        return (ArrayNode) bundle.at(pointer);
    }
}

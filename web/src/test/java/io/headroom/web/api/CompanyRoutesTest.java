package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.ApiContract;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Reply;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CompanyRoutesTest extends Bidding {
    private static final String API = "/api/v1";
    private static final String KEY = "Idempotency-Key";

    @Test
    void aUnitIsRegisteredAndAppliesUnderTheRulesOfThePages() {
        String code = uniqueName().toUpperCase(Locale.ROOT);
        String unit = API + "/units/" + code;
        String applications = API + openAuction() + "/applications";
        String application = applications + "/" + code;
        String answers = example("Answers");

        assertThat(alder.call("PUT", unit, example("Unit").replace("R01", "X").replace("Gas Turbine", "Gaz"))
                        .faultyFields())
                .containsExactly("node", "technologyClass");
        alder.call("PUT", unit, example("Unit")).is(201);
        alder.call("PUT", unit, alder.get(unit).json().toString()).is(200);
        assertThat(birch.call("PUT", unit, example("Unit")).faultyFields()).containsExactly("id");
        Stream.of("/me", "/nodes?search=heron", "/technology-classes", "/units")
                .forEach(path -> alder.get(API + path).is(200));

        assertThat(alder.call("POST", application + "/submissions", answers.replace("1500", "9000"))
                        .faultyFields())
                .containsExactly("plants[0].total.runHourLimits");
        assertThat(alder.call(
                                "POST",
                                application + "/submissions",
                                "{\"plants\": [{\"total\": {\"mw\": 1}, \"firmAccessMw\": 0}]}")
                        .faultyFields())
                .containsExactly("plants[0].total.runHourLimits", "maximumCapacityDurationYears");
        alder.get(application).is(404);
        assertThat(alder.call("PUT", application + "/draft", answers).is(200).at("/status"))
                .isEqualTo("DRAFT");
        Reply submitted =
                alder.call("POST", application + "/submissions", answers).is(201);
        // 100 MW × 0.892 × 0.43.
        assertThat(alder.get(submitted.header("Location")).at("/version", "/figures/grossNewMw"))
                .isEqualTo("1 38.356");
        assertThat(operator.open(applications.replace(API, "").replace("applications", "queue"))
                        .text())
                .contains(code, "38.356");

        Stream.of(unit, application, application + "/submissions/1")
                .forEach(path -> birch.get(path).is(404));
        birch.call("POST", application + "/submissions", answers).is(404);
        birch.call("POST", application + "/withdrawal", "{}").is(404);
        assertThat(birch.get(applications).at("/total")).isEqualTo("0");
        assertThat(alder.call("POST", application + "/withdrawal", example("Withdrawal"))
                        .is(200)
                        .at("/status"))
                .isEqualTo("WITHDRAWN");
        closeApplications();
        alder.call("POST", application + "/submissions", answers).is(409);
    }

    @Test
    void anOfferIsMadeOnceForEachKeyAndFollowedToItsDelivery() {
        announce(draftAuction(ownYears(), 4), "60", "200");
        qualifyFour();
        String application = API + auction + "/applications/" + oldSouth.code();
        assertThat(alder.get(application).json().has("decision"))
                .as("a decision shows before its release")
                .isFalse();
        openOffers();
        assertThat(alder.get(application).at("/decision/outcome", "/decision/approved"))
                .isEqualTo("ACCEPTED true");

        String offer = API + auction + "/offers/" + oldSouth.code();
        String body = example("NewOffer");
        assertThat(alder.call("POST", offer + "/submissions", body.replace("30000", "55000.01"), KEY, "a")
                        .faultyFields())
                .containsExactly("pairs[0].price");
        List<Reply> raced = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> alder.call("POST", offer + "/submissions", body, KEY, "a"),
                        work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(raced.stream().map(reply -> reply.is(201).json()).distinct()).hasSize(1);
        assertThat(raced)
                .filteredOn(reply -> reply.header("Idempotent-Replayed").isEmpty())
                .hasSize(1);
        assertThat(alder.call("POST", offer + "/submissions", body.replace("30000", "1"), KEY, "a")
                        .is(422)
                        .at("/detail"))
                .contains("another request");
        assertThat(alder.call("POST", offer + "/withdrawal", "").is(201).json().path("pairs"))
                .isEmpty();
        assertThat(alder.get(offer).at("/version", "/source", "/limits/netExistingMw"))
                .isEqualTo("2 DEFAULT 89.200");
        birch.get(offer).is(404);
        birch.call("POST", offer + "/submissions", body, KEY, "a").is(404);
        assertThat(birch.get(API + auction + "/offers").json().findValuesAsText("unit"))
                .containsExactly(oldNorth.code(), newNorth.code());

        offerAsWorked();
        Screen run = run();
        alder.call("POST", offer + "/submissions", body, KEY, "b").is(409);
        assertThat(alder.call("POST", offer + "/submissions", body, KEY, "a")
                        .is(201)
                        .json())
                .isEqualTo(raced.get(0).json());
        alder.get(API + auction + "/results/own").is(409);
        approve(run.press("Release").ok().path()).ok();
        // 89.2 and 50.8 MW, at €100,000.
        assertThat(alder.get(API + auction + "/results/own").at("/clearedMw", "/annualPaymentEuro"))
                .isEqualTo("140.000 14000000.00");

        String delivery = API + "/delivery/" + newSouth.code();
        assertThat(alder.call(
                                "POST",
                                delivery + "/reports",
                                example("NewReport").replace("60", "-1"))
                        .faultyFields())
                .containsExactly("plants[0].commissioned.mw");
        Reply report =
                alder.call("POST", delivery + "/reports", example("NewReport")).is(201);
        assertThat(alder.get(report.header("Location")).at("/status", "/plants/0/commissioned/mw"))
                .isEqualTo("WAITING 60.000");
        assertThat(alder.get(delivery).at("/awards/0/awardedMw")).isEqualTo("50.800");
        assertThat(alder.get(API + "/delivery").json().findValuesAsText("unit"))
                .contains(newSouth.code())
                .doesNotContain(newNorth.code());
        birch.get(delivery).is(404);
    }

    private static String example(String schema) {
        return Json.write(ApiContract.DOCUMENT.requiredAt("/components/schemas/" + schema + "/examples/0"));
    }
}

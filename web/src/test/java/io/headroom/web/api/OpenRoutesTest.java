package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.ApiContract;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Reply;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OpenRoutesTest extends Market {
    private static final String CALCULATE = "/api/v1/calculations/";

    private User visitor;

    @BeforeEach
    void arrives() {
        visitor = new User(site, null);
    }

    /** Each example's answer is worked by hand beside it. */
    @ParameterizedTest
    @CsvSource({
        // 100 MW × 0.9 × 0.43.
        "Qualification, /units/0/grossNewMw, 38.700",
        // 100 − 10 − 20.
        "Constraints, /constraints/0/netRequiredMw, 70.000",
        // The pairs up to €45,000 hold 1,100 MW, and the curve pays for the first kW of the last, at 800 MW.
        "Auction, /clearingPrice, 45000.00",
        // 50 MW × 0.89 ÷ 50 MW.
        "Delivery, /entries/0/proportion, 0.890000"
    })
    void eachCalculationAnswersItsExample(String kind, String field, String value) {
        String example = Json.write(ApiContract.DOCUMENT.at("/components/schemas/" + kind + "Input/examples/0"));
        String route = CALCULATE + kind.toLowerCase(Locale.ROOT);

        assertThat(visitor.call("POST", route, example).is(200).at(field)).isEqualTo(value);
        assertThat(visitor.call("POST", route + "?compare=CMC_12_21", example)
                        .is(200)
                        .at("/comparison/result/codeVersion"))
                .isEqualTo("CMC_12_21");
    }

    @Test
    void aRefusalKeepsItsErrorsAndEveryOtherFailureIsAProblemToo() {
        assertThat(visitor.call("POST", CALCULATE + "constraints", """
                {"constraints": [{"name": "North", "nodes": ["N"], "minimumMw": 2, "maximumMw": 1}]}""")
                        .is(422)
                        .at("/errors/0/clause", "/errors/0/path"))
                .isEqualTo("C.2.2.2(c) constraints[0].maximumMw");
        assertThat(visitor.call("POST", CALCULATE + "auction", "{oops").is(400).at("/errors/0/message"))
                .contains("not valid JSON");
        visitor.call("POST", CALCULATE + "auction", " ".repeat((2 << 20) + 1)).is(413);
        visitor.call("POST", CALCULATE + "auction", "{\"offers\": [" + "{},".repeat(2500) + "{}]}")
                .is(413);
        assertThat(visitor.call("POST", CALCULATE + "constraints", "{\"constraints\": [" + "{},".repeat(50) + "{}]}")
                        .is(413)
                        .at("/detail"))
                .contains("at most 50 items in a list of constraints");
        visitor.call("POST", CALCULATE + "tea", "{}").is(404);
        visitor.call("POST", CALCULATE + "auction", "{}", "Content-Type", "text/plain")
                .is(415);
        assertThat(visitor.call("DELETE", "/api/v1/auctions", "").is(405).header("Allow"))
                .isEqualTo("GET, HEAD, OPTIONS");
        assertThat(visitor.call("GET", "/api/v1/calculations/auction", "")
                        .is(405)
                        .header("Allow"))
                .isEqualTo("OPTIONS, POST");
        visitor.get("/api/v1/nothing").is(404);
        visitor.get("/api/v1/auctions/one/parameters").is(404);
        assertThat(visitor.get("/api/v1/units").is(401).header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        operator.get("/api/v1/units").is(403);
    }

    @Test
    void allThatIsPublishedCanBeReadAndNothingElse() {
        Stream.of(
                        "auctions",
                        "assumptions",
                        "openapi.json",
                        "auctions/1/packs/initial/1",
                        "auctions/1/packs/final/1",
                        "auctions/1/results",
                        "auctions/1/qualification")
                .forEach(path -> visitor.get("/api/v1/" + path).is(200));
        assertThat(visitor.open("/api-reference").ok().text())
                .contains("POST /api/v1/auctions/{id}/offers/{unit}/submissions", "Idempotency-Key");
        String draft = draftAuction();
        for (String part : List.of("/parameters", "/timetables", "/notices", "/long-stop-dates")) {
            assertThat(visitor.get("/api/v1/auctions/1" + part)
                            .is(200)
                            .json()
                            .path("total")
                            .asInt(1))
                    .as(part)
                    .isPositive();
            regulator.get("/api/v1" + draft + part).is(404);
        }
        visitor.get("/api/v1/auctions/3/qualification").is(404);
        visitor.get("/api/v1/auctions/2/results").is(404);
    }

    @Test
    void thePagesOfAListHoldEachItemOnce() {
        List<String> entries = new ArrayList<>();
        Reply page = visitor.get("/api/v1/register?search=alder&size=7").is(200);
        while (page.json().has("next")) {
            entries.addAll(page.json().findValuesAsText("entry"));
            page = visitor.get(page.at("/next")).is(200);
        }
        entries.addAll(page.json().findValuesAsText("entry"));

        assertThat(entries).hasSizeGreaterThan(7).doesNotHaveDuplicates().hasSize(Integer.parseInt(page.at("/total")));
        assertThat(visitor.get("/api/v1/register?size=501").is(400).at("/errors/0/path"))
                .isEqualTo("size");
    }
}

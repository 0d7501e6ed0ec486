package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Base64;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CaseRoutesTest extends Market {
    private static final String API = "/api/v1";
    private static final String REASON = "{\"reason\": \"We stand by it\"}";

    @Test
    void aCaseIsConductedUnderTheRulesOfThePages() {
        String auction = openAuction();
        String unit = turbine(alder);
        String page = submitted(alder, auction, unit);
        String application = API + auction + "/applications/" + unit;
        String file = "{\"name\": \"Agreement.pdf\", \"kind\": \"CONNECTION\", \"plant\": \"%s\", \"base64\": \""
                + Base64.getEncoder().encodeToString(Documents.PDF) + "\"}";

        assertThat(alder.get(application + "/case").is(200).at("/missingEvidence/0/kind"))
                .isEqualTo("CONNECTION");
        assertThat(alder.call("POST", application + "/evidence", file.formatted("Another"))
                        .faultyFields())
                .containsExactly("plant");
        assertThat(alder.call("POST", application + "/evidence", file.formatted(unit))
                        .is(200)
                        .at("/evidence/0/plant", "/evidence/0/sent"))
                .isEqualTo(unit + " true");
        birch.get(application + "/case").is(404);

        assertThat(alder.call(
                                "POST",
                                application + "/exceptions/duration",
                                "{\"amount\": 2.5, \"reason\": \"Finance\"}")
                        .faultyFields())
                .containsExactly("amount");
        assertThat(alder.call("POST", application + "/exceptions/duration", "{\"amount\": 8, \"reason\": \"Finance\"}")
                        .is(200)
                        .at("/exceptions/1/requested"))
                .matches("8(\\.0+)?");

        String concern = concern(page, "Evidence");
        assertThat(alder.get(application + "/case").at("/concerns/0/awaitsReply"))
                .isEqualTo("true");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(alder.call("POST", application + "/concerns/1/replies", REASON, "Idempotency-Key", unit)
                            .is(200)
                            .at("/concerns/0/awaitsReply"))
                    .isEqualTo("false");
        }
        assertThat(operator.open(concern).text()).containsOnlyOnce("We stand by it");

        rejecting(operator, page, "No consent").press("Save").ok();
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
        assertThat(alder.call("POST", application + "/reviews", REASON).is(200).at("/reviews/0/reason"))
                .isEqualTo("We stand by it");
        assertThat(alder.call("POST", application + "/reviews", REASON).json().toString())
                .contains("already been asked for");
    }

    @Test
    void aUnitOptsOutAndChangesItsMind() {
        String auction = openAuction();
        String unit = turbine(alder);
        String optOut = API + auction + "/opt-outs/" + unit;

        assertThat(alder.call("POST", optOut, "{}").faultyFields()).containsExactly("reason");
        assertThat(alder.call("POST", optOut, REASON).is(200).at("/status")).isEqualTo("WAITING");
        String receipt = alder.open(auction + "/applications")
                        .follow("See the opt-out of " + unit)
                        .path() + "/receipt.pdf";
        assertThat(Documents.text(alder.download(receipt)))
                .contains("Opt-out received", "We stand by it", "What happens next");
        birch.call("POST", optOut + "/cancellation", "").is(404);
        assertThat(alder.call("POST", optOut + "/cancellation", "").is(200).at("/status"))
                .isEqualTo("NONE");
    }
}

package io.headroom.web.qualification.alternative;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AbsentTest extends Bidding {
    @Test
    void aUnitThatDidNotApplyIsQualifiedWithoutItsDraftBeingSeen() {
        announce(draftAuction(), "0", "200");
        String unit = turbine(alder);
        String application = checked(alder, auction, unit, "777").path().replace("/check", "");
        alder.open(application + "/evidence")
                .fill("kind", "Connection")
                .upload("Attach", "draft.pdf", Documents.PDF)
                .ok();
        assertThat(operator.open(auction + "/absent").text()).contains(unit).doesNotContain("Qualify " + unit);
        closeApplications();

        assertThat(enter(unit, "50").ok().text()).contains("45.200 MW");
        operator.open(review(application))
                .follow("Withdraw what")
                .fill("reason", "Wrong size")
                .press("Withdraw")
                .ok();
        // The nomination of 10 MW gives way to the de-rated size, 0.892 × 100.
        assertThat(enter(unit, "100").ok().text())
                .contains("Qualified without applying", "89.200 MW")
                .doesNotContain("777", "draft.pdf");

        alder.open(concern(application, "Firm"))
                .follow("Correct")
                .fill("firmAccessMw", "101", "reason", "It was raised")
                .press("Submit")
                .ok();
        assertThat(operator.open(review(application))
                        .fill("outcome", "Accept", "reason", "It must take part", "findingsReason", "It is built")
                        .press("Save")
                        .ok()
                        .text())
                .contains("Qualified without applying", "89.200");
        operator.open(auction + "/release").press("Release").ok();
        assertThat(alder.open(application + "/decision").text())
                .contains("since it did not apply", "It must take part", "Ask for a review");
        waiveReview(alder, application);
        approveAndOpenOffers();
        assertThat(alder.open(auction + "/offers").text()).contains("The default offer: 89.200 MW");
    }

    @Test
    void anOptOutNeedsAReasonEndsWithASubmissionAndIsRespected() {
        String auction = openAuction();
        String out = turbine(alder);
        String back = turbine(alder);
        Screen check = checked(alder, auction, back, "1500");
        Screen form = alder.open(auction + "/applications").follow("Opt out " + out);
        assertThat(form.press("Opt").errorAt("reason")).isEqualTo("Enter the reason for opting out");
        assertThat(birch.forge(form.path(), Map.of("reason", "Theirs")).status())
                .isEqualTo(404);
        form.fill("reason", "=Closing in 2039").press("Opt").ok();
        String partner = turbine(alder);
        assertThat(alder.open("/units/combine")
                        .fill("code", uniqueName(), "name", "Pair", "units", out, "units", partner)
                        .press("Combine")
                        .errorAt("units"))
                .contains("has opted out of");
        Screen again =
                alder.open(auction + "/applications").follow("Opt out " + back).fill("reason", "Unsure");
        again.press("Opt").ok();

        String application = check.press("Submit").ok().path().replace("/submissions/1", "");
        assertThat(again.press("Opt").problems()).singleElement().asString().endsWith("Withdraw it first");
        String rival = turbine(birch);
        accept(submitted(birch, auction, rival));
        accept(application);
        closeApplications();

        assertThat(operator.open(auction + "/absent").text())
                .contains("=Closing in 2039")
                .doesNotContain("Unsure", "Qualify " + out);
        assertThat(operator.open(form.path().replace("opt-out", "absent")).text())
                .contains("has opted out");

        String register = auction + "/qualification-register.xlsx";
        assertThat(alder.open(register).status()).isEqualTo(409);
        operator.open(auction + "/release").press("Release").ok();
        // 0.892 × 0.43 × 100, so the gross factor is 0.38356.
        assertThat(Documents.text(operator.download(register)))
                .contains(
                        back + "|Alder Power (fictional)|Accepted|Provisional|0.000|38.356|38.356",
                        "|0.383560",
                        "|=Closing in 2039",
                        rival);
        assertThat(Documents.text(birch.download(register))).contains(rival).doesNotContain(back, out, "Closing");
    }

    private Screen enter(String unit, String mw) {
        return pressOverFindings(
                operator.open(auction + "/absent")
                        .follow("Qualify " + unit)
                        .fill(
                                "holding",
                                "Existing Capacity only",
                                "existing.mw",
                                mw,
                                "existing.limit",
                                "No limit",
                                "existing.nominated",
                                "10",
                                "firmAccessMw",
                                mw,
                                "reason",
                                "It must take part"),
                "Qualify");
    }
}

package io.headroom.web.qualification.decision;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DecisionTest extends Market {
    @Test
    void aDecisionLeavesNoTraceForItsApplicantUntilItIsReleased() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        heard(alder, application, "Evidence");
        Supplier<List<String>> seen = () -> Stream.of(application, auction + "/applications", "/")
                .map(path -> alder.open(path).text())
                .toList();
        List<String> before = seen.get();
        Screen refused = rejecting(operator, application, "").press("Save");
        assertThat(refused.errorAt("reason")).startsWith("Enter the reason");
        refused.fill("reason", "No connection offer").press("Save").ok();
        assertThat(seen.get()).isEqualTo(before);
        assertThat(alder.open(application + "/decision").status()).isEqualTo(404);
        assertThat(operator.open(auction + "/release").text()).contains("are open until Mon 25 January 2027");
        closeApplications();
        operator.open(auction + "/release").press("Release 1").ok();
        assertThat(alder.open(application + "/decision").text())
                .contains("Provisional decision", "Rejected", "No connection offer");
    }

    @Test
    void aDecisionSentBackIsDecidedReleasedAndApprovedAgain() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        closeApplications();
        assertThat(operator.open(auction + "/release").text()).contains("have yet to decide");
        accept(application);
        operator.open(auction + "/release").press("Release").ok();
        Screen staleApproval = regulator.open(auction + "/approve");
        regulator
                .open(review(application))
                .fill("reason", "Check the permit")
                .press("Send it back")
                .ok();
        assertThat(staleApproval.press("Approve").status()).isEqualTo(409);

        heard(alder, application, "Run-hour");
        Screen substitute = grounded(operator.open(review(application)).follow("Substitute"))
                .fill("reason", "The permit allows 500 hours");
        assertThat(substitute.press("Save").problems())
                .singleElement()
                .asString()
                .startsWith("No value differs");
        pressOverFindings(substitute.fill("total.yearlyHours", "500"), "Save").ok();
        assertThat(alder.open(application + "/decision").text())
                .contains("38.356 MW")
                .doesNotContain("500 hours a year Gross", "permit");
        assertThat(regulator.open(auction + "/approve").text()).contains("have yet to release");
        operator.open(auction + "/release").press("Release").ok();
        Screen tooLate = operator.open(review(application)).fill("outcome", "Reject", "reason", "Second thoughts");
        waiveReview(alder, application);
        regulator.open(auction + "/approve").press("Approve").ok();

        // 0.892 × 0.14 × 100.
        assertThat(alder.open(application + "/decision").text())
                .contains("Final decision", "38.356 MW 12.488 MW", "An earlier decision")
                .doesNotContain("Check the permit");
        assertThat(tooLate.press("Save").text()).contains("nothing was saved", "Second thoughts");
    }

    @Test
    void aDecisionIsOnTheVersionThatWasRead() {
        String auction = openAuction();
        String unit = turbine(alder);
        String application = submitted(alder, auction, unit);
        Screen second = new User(site, DemoLogin.OPERATOR2)
                .open(review(application))
                .fill("outcome", "Reject", "reason", "My reasons");
        accept(application);
        Screen conflict = second.press("Save");
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.value("reason")).isEqualTo("My reasons");
        alder.open(application)
                .follow(unit)
                .fill("total.mw", "90")
                .press("Save and continue")
                .press("Submit")
                .ok();
        assertThat(operator.open(auction + "/queue").text()).contains("Needs a decision: 1");
        assertThat(conflict.press("Save").status()).isEqualTo(409);
    }

    @Test
    void aReissuedPackNeverChangesADecisionButHoldsUpItsRelease() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        accept(application);
        Screen reissue = amendBands(auction);
        assertThat(alder.open(application).text()).doesNotContain("reissued");
        assertThat(reissue.text()).contains("38.356 44.600 +6.244");
        reissue.fill("reason", "New bands").press("Publish").ok();
        closeApplications();
        assertThat(alder.open(application).text())
                .contains("The Initial pack was reissued", "from 38.356 MW to 44.600 MW");
        assertThat(alder.open(auction + "/applications").text()).contains("Affected by a reissue");
        assertThat(operator.open(auction + "/queue").follow("See which").text()).contains("+6.244");
        assertThat(operator.open("/")
                        .html()
                        .select("a[href=" + auction + "/affected]")
                        .text())
                .startsWith("Decide again");
        assertThat(operator.open(review(application)).text())
                .contains("As decided 38.356 MW", "version 2 of the pack 44.600 MW");
        assertThat(operator.open(auction + "/release").text()).contains("must decide again");
        accept(application);
        operator.open(auction + "/release").press("Release").ok();
        assertThat(alder.open(application + "/decision").text()).contains("44.600 MW");
    }

    @Test
    void aFinalDecisionIsMadeAgainOnlyAfterAReissueAndStandsUntilThatIsApproved() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        accept(application);
        releaseAndApprove(auction);
        Screen substitute = operator.open(review(application) + "/substitute")
                .fill("total.mw", "50", "reason", "Too late")
                .press("Save");
        assertThat(substitute.problems())
                .containsExactly("The decision is final, and no reissued pack changes its figures");
        amendBands(auction).fill("reason", "New bands").press("Publish").ok();
        accept(application);
        assertThat(alder.open(application + "/decision").text()).contains("Final decision", "qualifies for 38.356 MW");
        assertThat(operator.open(auction + "/quantities").text())
                .contains("38.356")
                .doesNotContain("44.600");
        releaseAndApprove(auction);
        assertThat(alder.open(application + "/decision").text())
                .contains("Final decision", "qualifies for 44.600 MW")
                .doesNotContain("reissued");
        assertThat(operator.open(auction + "/quantities").text()).contains("44.600");
    }

    @Test
    void aConflictOfSubstitutesShowsTheColleaguesValues() {
        String application = submitted(alder, openAuction(), turbine(alder));
        heard(alder, application, "Initial Capacity", "Firm");
        String substitute = review(application) + "/substitute";
        Screen slow =
                new User(site, DemoLogin.OPERATOR2).open(substitute).fill("firmAccessMw", "10", "reason", "Second");
        pressOverFindings(
                        grounded(operator.open(substitute)).fill("total.mw", "80", "reason", "The first reasons"),
                        "Save")
                .ok();
        assertThat(slow.press("Save").text()).contains("Now saved: 80", "The first reasons");
    }

    @Test
    void theQueueIsSearchedFilteredAndPaged() {
        // The demo has 200 units in its first auction, two of them combined.
        assertThat(names("")).hasSize(25);
        assertThat(names("page=8")).hasSize(24).doesNotContainAnyElementsOf(names(""));
        assertThat(names("search=BIRCH"))
                .containsExactlyInAnyOrder("Airfield Battery", "Linen Mill Battery", "Otter Bank Battery");
        assertThat(names("search=gu_demo04")).containsExactly("Alder Wind Group");
        assertThat(names("search=link&kind=INTERCONNECTOR&status=APPROVED")).hasSize(3);
        assertThat(names("search=%25")).isEmpty();
        assertThat(names("status=SENT_BACK&kind=")).isEmpty();
    }

    private List<String> names(String query) {
        return operator.open("/auctions/1/queue?" + query)
                .ok()
                .html()
                .select("tbody th a")
                .eachText();
    }
}

package io.headroom.web.publication.quantities;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One turbine of 38.356 MW qualifies at Heron Point, in Rest of Ireland. The demo's areas give the limits. */
@QuarkusTest
class QuantitiesTest extends Market {
    private String auction;
    private String unit;
    private String application;

    @BeforeEach
    void qualify() {
        auction = openAuction();
        unit = turbine(alder);
        String year = operator.open(auction).html().select("h1").text().substring(4);
        operator.open("/awards/new")
                .fill(
                        "unitCode",
                        unit,
                        "node",
                        "Heron Point",
                        "mw",
                        "10",
                        "firstYear",
                        year,
                        "awardedIn",
                        "An old auction")
                .press("Save")
                .ok();
        operator.open(auction + "/packs/initial/next")
                .fill("reason", "An award was missing")
                .press("Publish")
                .ok();
        application = submitted(alder, auction, unit);
        accept(application);
    }

    @AfterEach
    void removeTheAward() {
        operator.open("/awards")
                .follow("Remove 10.000 MW to " + unit.toUpperCase(Locale.ROOT))
                .fill("reason", "Another test may share the year")
                .press("Remove")
                .ok();
    }

    @Test
    void theTableFollowsTheDecisionsAndTheAwards() {
        assertThat(operator.forge(auction + "/quantities/submit", Map.of()).problems())
                .singleElement()
                .asString()
                .startsWith("You cannot submit the constraint quantities now");
        releaseAndApprove(auction);
        assertThat(alder.open(application + "/decision").text()).contains("Net De-Rated Capacity (New)28.356 MW");
        // 5,300 − 80 = 5,220, short by 5,181.644; 6,200 − 80 = 6,120; each less the award of 10.
        assertThat(operator.open(auction + "/quantities").text())
                .contains(
                        "IrelandLevel 1 5,220.000 38.356 5,181.644 0.000 5,220.000 10.000 6,120.000 5,210.000 6,110.000");
    }

    @Test
    void aNoticeIsCheckedAgainstEachLimbBeforeItIsIssued() {
        submit();
        assertThat(check("Rest of Ireland", "9").problems())
                .anyMatch(problem ->
                        problem.endsWith("9.000 MW, is less than the 10.000 MW already awarded there (F.4.1.8D(a))"));
        // Dublin needs 2,300 − 30 and the rest 0 − 50, which offsets nothing.
        assertThat(check("Ireland", "2219").problems())
                .containsExactly(
                        "The Required Quantities inside Ireland sum to 2,270.000 MW, more than its Maximum Quantity of 2,219.000 MW (F.4.1.8D(b))");
        // Dublin's maximum is 2,900 − 30.
        assertThat(check("Rest of Ireland", "3249")
                        .html()
                        .select("td .govuk-error-message")
                        .text())
                .contains("sum to 6,119.000 MW, less than its own of 6,120.000 MW (F.4.1.8D(c))");

        Screen unreasoned = check("Rest of Ireland", "3250").ok().press("Issue");
        assertThat(unreasoned.errorAt("reason")).startsWith("Enter the reason");
        Screen checked = unreasoned.fill("reason", "A line is late").press("Check");
        assertThat(set(checked, "Rest of Ireland", "3500").press("Issue").problems())
                .singleElement()
                .asString()
                .contains("the notice was not issued");
        set(checked, "Rest of Ireland", "3250").press("Issue").ok();
        assertThat(new User(site, null).open(auction).follow("Notice 1").text())
                .contains("Rest of Ireland Maximum Quantity 3,750.000 3,250.000", "A line is late");
        regulator
                .open(auction + "/demand-curve")
                .fill("reason", "It allows for the award")
                .press("Keep")
                .ok();
        assertThat(operator.open(auction + "/packs/final/next")
                        .press("Publish")
                        .ok()
                        .text())
                .contains("-50.000 3,250.000 10.000 0.000 3,240.000", "A line is late");
        assertThat(check("Rest of Ireland", "")
                        .fill("reason", "It is on time")
                        .press("Issue")
                        .ok()
                        .text())
                .contains("It withdraws the earlier notice");
        assertThat(operator.open(auction + "/packs/final/next").text())
                .contains("Rest of Ireland: Net Maximum (MW) 3,240.000 3,740.000");
    }

    @Test
    void aChangeAfterApprovalHoldsUpTheFinalPack() {
        assertThat(operator.open(auction + "/packs/final/next").text())
                .contains(
                        "Approval of the final qualification decisions The Regulatory Authorities",
                        "The constraint quantities as they now stand (F.4.1.1) The System Operators");
        submit();
        regulator.open(auction + "/quantities").press("Approve").ok();
        // The earlier award came after the Demand Curve was set.
        assertThat(operator.open(auction + "/packs/final/next").text()).contains("Confirmation of the Demand Curve");
        Screen curve = regulator.open(auction + "/demand-curve");
        assertThat(curve.text()).contains("has changed by +10.000 MW");
        assertThat(curve.press("Keep").errorAt("reason")).isNotEmpty();
        curve.fill("reason", "It is too small to matter").press("Keep").ok();
        Screen ready = operator.open(auction + "/packs/final/next");
        operator.open(auction + "/areas")
                .follow("Northern")
                .fill("minimumMw", "1200")
                .press("Save")
                .ok();
        assertThat(ready.press("Publish").status()).isEqualTo(409);
        assertThat(regulator.open(auction + "/quantities").text())
                .contains("has changed since version 1 was submitted");
        operator.open(auction + "/quantities").press("Submit").ok();
        regulator.open(auction + "/quantities").press("Approve").ok();
        assertThat(operator.open(auction + "/packs/final/next")
                        .press("Publish")
                        .ok()
                        .text())
                .contains("Northern Ireland Level 1 1,180.000");
        assertThat(new User(site, null).open(auction + "/qualification").text())
                .contains("withheld")
                .doesNotContain("38.356");
    }

    @Test
    void aDecisionThatAReissueWouldChangeHoldsUpTheFinalPack() {
        submit();
        regulator.open(auction + "/quantities").press("Approve").ok();
        amendBands(auction).fill("reason", "New bands").press("Publish").ok();
        assertThat(operator.open(auction + "/packs/final/next").text())
                .contains("Still missing", "1 decision made again on the reissued Initial pack");
    }

    private void submit() {
        releaseAndApprove(auction);
        operator.open(auction + "/quantities").press("Submit").ok();
    }

    private Screen check(String area, String maximum) {
        return set(regulator.open(auction + "/quantities/adjust"), area, maximum)
                .press("Check");
    }

    private static Screen set(Screen form, String area, String maximum) {
        form.html()
                .getElementsByAttributeValue("aria-label", "Maximum Quantity, " + area)
                .val(maximum);
        return form;
    }
}

package io.headroom.web.delivery.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CapacityYear;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A new 100 MW turbine wins 50 MW for one year, and 39.2 MW for two. The curve gives 0.904 up to 50 MW, and 0.898 up to 75. */
@QuarkusTest
class DeliveryPagesTest extends Bidding {
    private CapacityYear year;
    private String project;

    @BeforeEach
    void win() {
        year = ownYears();
        announce(draftAuction(year, 4), "0", "200");
        newSouth = qualify(alder, false, true);
        openOffers();
        offer(newSouth, "50 80000 Flexible 1", "39.2 90000 Flexible 2");
        approve(run().press("Release").ok().path()).ok();
        project = alder.open("/delivery").follow(newSouth.name()).path();
    }

    @Test
    void reportsComeInStagesAndEachCertificateIsKept() {
        // 50 and 39.2 MW at €20,000. For 50% of 50 MW, 27.655 × 0.904 is the first to round to 25.000.
        assertThat(alder.open(project).text())
                .contains(
                        "31 October " + year.startYear() + " at 23:00",
                        "€1,000,000.00",
                        "31 March " + (year.startYear() + 2),
                        "€784,000.00",
                        "pair 1 " + newSouth.name() + " 27.655 27.655");
        assertThat(alder.open(project + "/report")
                        .fill("mw", "-1")
                        .press("Check")
                        .errorAt("mw"))
                .contains("cannot be negative");
        // 27.12 MW: of 50, of 89.2, and in the second year of 39.2 alone.
        Screen stale = checked("20");
        Screen check = checked("30");
        assertThat(check.text())
                .contains(
                        "50.000 54.24% Minimum Completion",
                        "39.200 30.4036% Below Minimum", "For " + year.plus(1), "39.200 69.1837% Minimum");
        String first = check.press("Submit").ok().path();
        assertThat(stale.press("Submit").status()).isEqualTo(409);
        assertThat(alder.open(project).text()).contains("Nothing is certified yet");
        assertThat(operator.open(first).press("Return").errorAt("reason")).isNotEmpty();
        operator.open(first).fill("reason", "No test reference").press("Return").ok();
        assertThat(alder.open("/")
                        .follow("Correct the report on " + newSouth.name())
                        .text())
                .contains("Returned", "No test reference");

        Screen replaced = operator.open(checked("30").press("Submit").path());
        certify(checked("31").press("Submit").path());
        assertThat(replaced.press("Certify").status()).isEqualTo(409);
        // 53.88 MW. The first entry counts: 50 MW ÷ 0.898.
        certify(checked("60").press("Submit").path());
        assertThat(checked("29").text()).contains("29.000 MW is less than the 60.000 MW last certified");
        assertThat(checked("600").text()).contains("more than the 100.000 MW that it qualified at");
        Screen now = regulator.open(project);
        assertThat(now.text())
                .contains(
                        "50.000 100% Substantial",
                        "39.200 60.4036% Minimum", "CMC_03_25 55.679", "Replaced by a later report");
        assertThat(now.follow("Report 3 certified").text()).contains("31.000 MW", "56.048%");
        assertThat(new User(site, null)
                        .open("/register?search=" + newSouth.name())
                        .text())
                .contains(
                        "New Substantial Completion 50.000",
                        "year 1 of 2 Minimum Completion 39.200",
                        "year 2 of 2 Substantial Completion");
        assertThat(operator.open("/delivery?year=" + year).text())
                .contains("Rest of Ireland 89.200 53.880 0.000 35.320", year.plus(1) + " 39.200 39.200 0.000 0.000");

        for (String path : List.of(
                project,
                first,
                project + "/report",
                now.follow("Report 3 certified").path(),
                award(1).path())) {
            assertThat(birch.open(path).status()).as(path).isEqualTo(404);
        }
        assertThat(birch.forge(project + "/report", Map.of()).status()).isEqualTo(404);
        assertThat(birch.open(auction + "/compare?of=awards").text()).contains("nothing to compare");
    }

    @Test
    void theLongStopDateCutsAnEntryAndLaterAuctionsFollow() {
        certify(checked("30").press("Submit").path());
        assertThat(operator.forge(
                                award(1).path() + "/confirm",
                                Map.of(
                                        "understood",
                                        "yes",
                                        "revision",
                                        regulator.open(award(1).path()).value("revision")))
                        .problems())
                .singleElement()
                .asString()
                .contains("is not until");
        Screen extension = regulator
                .open(award(1).path())
                .fill("until.date", year.startYear() + "-10-30", "reason", "A late grid connection")
                .press("Extend");
        assertThat(extension.errorAt("until.date")).contains("must be after");
        extension.fill("until.date", "2140-12-01").press("Extend").ok();
        assertThat(regulator
                        .open(award(1).path())
                        .fill("until.date", year.startYear() + "-12-01", "reason", "A slip")
                        .press("Extend")
                        .ok()
                        .text())
                .contains("Corrected the Long Stop Date");

        Instant due = Instant.parse(year.startYear() + "-12-01T23:00:00Z");
        clock.set(due.minusSeconds(1));
        assertThat(operator.open("/").text()).doesNotContain("Long Stop Date of " + newSouth.name());
        assertThat(operator.open("/delivery")
                        .html()
                        .select("[aria-label=Projects at risk]")
                        .text())
                .contains(newSouth.name());
        String inTime = checked("40").press("Submit").path();
        clock.set(due);
        assertThat(award(1).text()).contains("Certify or return it first");
        assertThat(checked("100").press("Submit").problems())
                .singleElement()
                .asString()
                .contains("a late one must not replace it");
        certify(inTime);

        // 36.16 of 50 MW. The 13.84 MW lost are charged at the €50,000 that applies from the Capacity Year.
        Screen settling = operator.open("/").follow("Confirm the Long Stop Date of " + newSouth.name());
        assertThat(settling.text()).contains("72.32% Reduced 36.160", "€692,000.00");
        settle(settling);
        assertThat(settling.press("Propose").status()).isEqualTo(409);
        // 36.16 ÷ 89.2 is below half, but alone in its second year the award has 36.16 of 39.2.
        clock.set(Instant.parse((year.startYear() + 2) + "-03-31T22:00:00Z"));
        assertThat(award(2).text()).contains("40.5381% Terminated 0.000", "92.2449% Kept 39.200", "€1,960,000.00");

        // A later report leaves the settled entry alone, and is still divided by its 50 MW. Of 60 × 0.898 = 53.88 MW,
        // the first entry keeps 36.16.
        certify(checked("60").press("Submit").path());
        assertThat(settle(award(2)).text())
                .contains("72.32% delivered, 36.160 MW left", "60.4036% delivered, 17.720 MW left");
        // All 100 MW raise the Commissioned Capacity, and give nothing back.
        checked("100").press("Submit").ok();
        operator.open("/")
                .follow("Certify the delivery of " + newSouth.name())
                .press("Certify")
                .ok();
        assertThat(alder.open(project).text()).contains("Commissioned Capacity100.000 MW", "17.720 MW left");

        clock.set(FrozenClock.START);
        announce(draftAuction(year, 1), "0", "200");
        assertThat(alder.open(auction + "/applications")
                        .press("Start from T-4 " + year + " for " + newSouth.name())
                        .follow("Check")
                        .text())
                .contains(
                        "53.880 MW already awarded",
                        "Net De-Rated Capacity (Existing)35.320 MW",
                        "Net De-Rated Capacity (New)0.000 MW");
    }

    @Test
    void theOperatorCanRecordAnotherVersionAndAnotherTechnology() {
        String report = checked("50").press("Submit").path();
        Screen unseen = operator.open(report).fill("version", "CMC_08_19").press("Certify");
        // The gross factor, 0.892 × 50, and entries that fill one after another.
        assertThat(unseen.text()).contains("nothing was certified", "50.000 89.2% Minimum", "39.200 0% Below");
        unseen.press("Certify")
                .fill("reason", "By order of the court")
                .press("Certify")
                .ok();

        operator.open(project + "/technology")
                .fill("technologyClass", "Other Storage", "reason", "Granted in March")
                .press("Record")
                .ok();
        Screen form = alder.open(project + "/report").fill("mw", "100");
        assertThat(form.press("Check").errorAt("maxOnTimeHours")).startsWith("Enter");
        // A changed class takes the curve even under the old rule: 0.417 at 100 MW and six hours.
        assertThat(form.fill("maxOnTimeHours", "6").press("Check").ok().text())
                .contains("Under CMC_08_19", "50.000 83.4% Minimum");

        String other = turbine(alder);
        assertThat(alder.open("/units/combine")
                        .fill("units", newSouth.name(), "units", other, "code", uniqueName(), "name", "Both")
                        .press("Combine")
                        .problems())
                .singleElement()
                .asString()
                .contains("not yet delivered");
    }

    @Test
    void eachEntryKeepsThePackAndTheClassOfItsOwnAuction() {
        clock.set(FrozenClock.START);
        alder.open("/units")
                .follow(newSouth.name())
                .follow("Change the unit")
                .fill("technologyClass", "Steam Turbine")
                .press("Save")
                .ok();
        announce(draftAuction(year, 1), "0", "200");
        String again = alder.open(auction + "/applications")
                .press("Start afresh for " + newSouth.name())
                .follow(newSouth.name())
                .fill("holding", "New", "total.mw", "150", "firmAccessMw", "0")
                .press("Save and continue")
                .fill("years", "1")
                .press("Save and continue")
                .press("Submit")
                .ok()
                .path()
                .replace("/submissions/1", "");
        accept(again);
        openOffers();
        offer(new Bidder(alder, newSouth.name(), again), "30 95000 Flexible");
        approve(run().press("Release").ok().path()).ok();

        // 100 MW is 89.2 MW as a turbine, and 82.9 MW as steam plant, which is set against all 119.2 MW.
        Screen check = checked("100");
        assertThat(check.text())
                .contains("pair 2 39.200 100% Substantial", "T-1 " + year + ", pair 1 30.000 69.547% Minimum");
        String report = check.press("Submit").path();
        operator.open(project + "/technology")
                .fill("technologyClass", "Steam Turbine", "combustion", "It", "reason", "Granted")
                .press("Record")
                .ok();
        assertThat(operator.open(report).press("Certify").problems())
                .singleElement()
                .asString()
                .contains("was not asked for its run-hour limits");
        assertThat(alder.open(project + "/report").press("Check").text())
                .contains("pair 2 39.200 92.9372% Substantial");
    }

    private Screen checked(String mw) {
        return alder.open(project + "/report").fill("mw", mw).press("Check").ok();
    }

    private void certify(String report) {
        operator.open(report).press("Certify").ok();
    }

    private Screen award(int pair) {
        return operator.open(project).follow("T-4 " + year + ", pair " + pair);
    }
}

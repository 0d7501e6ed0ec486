package io.headroom.web.qualification.application;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ApplicationTest extends Market {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "total.mw          | -5     | Initial Capacity (Total) cannot be negative",
                "total.mw          | ''     | Enter the Initial Capacity (Total)",
                "total.mw          | 1OO    | The Initial Capacity (Total) must be a number, like 84.3, not \"1OO\"",
                "total.mw          | 100000 | Initial Capacity (Total) cannot be more than 10,000 MW",
                "total.mw          | 0      | The Initial Capacity (Total) must be more than zero",
                "total.yearlyHours | 9000   | A run-hour limit cannot be more than 8,784 hours a year",
                "total.nominated   | -1     | The nomination for New Capacity cannot be negative"
            })
    void aBadValueIsNamedAtItsFieldAndTheRestIsKept(String field, String typed, String message) {
        String unit = turbine(alder);
        Screen refused = start(alder, openAuction(), unit)
                .follow(unit)
                .fill(
                        "holding",
                        "New",
                        "total.mw",
                        "100",
                        "total.limit",
                        "The same",
                        "total.yearlyHours",
                        "1500",
                        "firmAccessMw",
                        "12.5",
                        field,
                        typed)
                .press("Save and continue");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.problems()).containsExactly(message);
        assertThat(refused.errorAt(field)).isEqualTo(message);
        assertThat(refused.value(field)).isEqualTo(typed);
        assertThat(refused.value("firmAccessMw")).isEqualTo("12.5");
    }

    @Test
    void aDraftKeepsAMistakeButCannotBeSubmittedWithIt() {
        String unit = turbine(alder);
        Screen tasks = start(alder, openAuction(), unit)
                .follow(unit)
                .fill("holding", "New", "total.mw", "about 100")
                .press("Save and come back later")
                .ok();
        assertThat(tasks.text()).contains("Incomplete", "Cannot start yet");
        assertThat(tasks.follow(unit).value("total.mw")).isEqualTo("about 100");
        assertThat(alder.forge(tasks.path() + "/check", Map.of("revision", tasks.path()))
                        .status())
                .isEqualTo(409);
    }

    @Test
    void theReceiptHasTheFiguresAndADigestThatCanBeChecked() throws NoSuchAlgorithmException {
        Screen receipt = checked(alder, openAuction(), turbine(alder), "1,500")
                .press("Submit")
                .ok();
        byte[] file = alder.download(receipt.path() + "/receipt.json");
        // 0.892 × 0.43 × 100.
        assertThat(receipt.text())
                .contains(
                        "Mon 11 January 2027 at 10:00",
                        "38.356 MW",
                        "MW. A limit above 1,500 hours would not cut it.",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(file)));
    }

    @Test
    void nothingIsAcceptedFromTheDeadlineOn() {
        String auction = openAuction();
        String unit = turbine(alder);
        Screen late = checked(alder, auction, unit, "1500");
        Screen edit = late.follow("Change").fill("total.mw", "99");
        Screen lastMoment = checked(alder, auction, turbine(alder), "1500");
        clock.set(Instant.parse("2027-01-25T16:59:59.999Z"));
        Screen withdraw = alder.open(lastMoment.press("Submit").ok().path().replace("/submissions/1", "/withdraw"));
        closeApplications();
        for (Screen refused :
                List.of(late.press("Submit"), edit.press("Save and continue"), withdraw.press("Withdraw"))) {
            assertThat(refused.status()).isEqualTo(422);
            assertThat(refused.problems())
                    .singleElement()
                    .asString()
                    .contains("closed on Mon 25 January 2027 at 17:00");
        }
        assertThat(operator.open(auction + "/queue").text())
                .contains("Needs a decision: 1")
                .doesNotContain(unit);
    }

    @Test
    void anAmendmentCountsOnlyOnceItIsSubmitted() {
        String auction = openAuction();
        String unit = turbine(alder);
        String application = submitted(alder, auction, unit);
        assertThat(alder.open(application + "/check").press("Submit").problems())
                .containsExactly("Nothing has changed since version 1, which still stands");
        Screen check = alder.open(application)
                .follow(unit)
                .fill(
                        "total.limit",
                        "Limits by period",
                        "total.runHourLimits[0].years",
                        "2",
                        "total.runHourLimits[0].hours",
                        "500",
                        "total.runHourLimits[1].years",
                        "8",
                        "total.runHourLimits[1].hours",
                        "16000",
                        "total.runHourLimits[1].together",
                        "those")
                .press("Save and continue")
                .ok();
        assertThat(alder.open("/").text()).contains("1 application changed since you last submitted");
        assertThat(operator.open(review(application)).text()).contains("38.356 MW");
        check.press("Submit").ok();
        // (2 × 500 + 16,000) ÷ 10 = 1,700 hours, which is not reduced.
        assertThat(operator.open(review(application)).text())
                .contains(
                        "What changed since the last version",
                        "38.356 MW 89.200 MW",
                        "1,500 hours a year 500 hours a year for 2 years, then 16,000 hours in all over 8 years");
        Screen changed = alder.open(application)
                .follow(unit)
                .fill("total.mw", "5")
                .press("Save and come back later")
                .ok();
        assertThat(changed.press("Discard").ok().follow(unit).value("total.mw")).isEqualTo("100");
    }

    @Test
    void aChangeToTheUnitIsFlaggedUntilItIsSubmitted() {
        String auction = openAuction();
        String unit = turbine(alder);
        String application = submitted(alder, auction, unit);
        alder.open("/units")
                .follow(unit)
                .follow("Change the unit")
                .fill("node", "Canal Side")
                .press("Save")
                .ok();
        assertThat(alder.open(auction + "/applications").text()).contains("Changes not submitted");
        alder.open(application).follow("Check").press("Submit").ok();
        assertThat(alder.open(auction + "/applications").text()).doesNotContain("Changes not submitted");
    }

    @Test
    void aWithdrawnApplicationCanBeSubmittedAgain() {
        String application = submitted(alder, openAuction(), turbine(alder));
        Screen decision = operator.open(review(application)).fill("outcome", "Accept");
        Screen tasks = alder.open(application)
                .follow("Withdraw")
                .fill("reason", "No planning permission")
                .press("Withdraw")
                .ok();
        assertThat(decision.press("Save").text())
                .contains("The application has been withdrawn", "No planning permission");
        assertThat(tasks.follow("Check").press("Submit").ok().path()).endsWith("/submissions/2");
    }

    @Test
    void anApplicationStartsFromTheLastAuctions() {
        String unit = turbine(alder);
        submitted(alder, openAuction(), unit);
        Screen portfolio = alder.open(openAuction() + "/applications");
        String button = portfolio
                .html()
                .select("tr:contains(" + unit + ") button")
                .first()
                .text();
        assertThat(portfolio.press(button).follow("Check").press("Submit").ok().text())
                .contains("38.356 MW", "10 years");
    }

    @Test
    void colleaguesConflictOnOneTaskButNotOnTwo() {
        String unit = turbine(alder);
        Screen check = checked(alder, openAuction(), unit, "1500");
        Screen tasks = alder.open(check.path().replace("/check", ""));
        Screen slow = tasks.follow(unit).fill("total.mw", "90");
        Screen duration = tasks.follow("Duration").fill("years", "5");
        tasks.follow(unit).fill("total.mw", "80").press("Save and continue").ok();
        duration.press("Save and continue").ok();
        Screen conflict = slow.press("Save and continue");
        assertThat(conflict.status()).isEqualTo(409);
        assertThat(conflict.text()).contains("Now saved: 80");
        assertThat(conflict.value("total.mw")).isEqualTo("90");
        assertThat(check.press("Submit").status()).isEqualTo(409);
    }

    @Test
    void submissionsAtOneMomentMakeOneVersion() {
        Screen check = checked(alder, openAuction(), turbine(alder), "1500");
        List<CompletableFuture<Integer>> presses = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> check.press("Submit").status(), task -> new Thread(task).start()))
                .toList();
        assertThat(presses.stream().map(CompletableFuture::join))
                .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
    }

    @Test
    void aDemandSideUnitAnswersForItselfAndItsSites() {
        String name = uniqueName();
        register(alder, "DEMAND_SIDE", name)
                .fill("technologyClass", "Demand Side Unit")
                .press("Register")
                .follow("Add a Demand Site")
                .fill("name", "Mill", "combustion", "Yes")
                .press("Save")
                .ok();
        Screen unit = start(alder, openAuction(), name).follow(name);
        assertThat(unit.html().select("[name$=.limit]")).isEmpty();
        Screen site = unit.fill(
                        "holding",
                        "New",
                        "total.mw",
                        "20",
                        "total.maxOnTimeHours",
                        "3",
                        "total.arhlFactor",
                        "0.5",
                        "firmAccessMw",
                        "0")
                .press("Save and continue")
                .ok();
        Screen check = site.fill(
                        "holding", "Existing Capacity, moving", "existing.mw", "20", "existing.limit", "No limit")
                .press("Save and continue")
                .ok()
                .fill("years", "1")
                .press("Save")
                .ok();
        // Three hours takes the storage curve, half way from 0.16 to 0.3: 0.23 × 0.5 × 20.
        assertThat(check.press("Submit").ok().text())
                .contains("2.300 MW", "A site that only changes its Demand Side Unit is Existing Capacity");
    }
}

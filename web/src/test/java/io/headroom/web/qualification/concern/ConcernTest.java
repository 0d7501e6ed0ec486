package io.headroom.web.qualification.concern;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConcernTest extends Market {
    /** A week after the tests' first day. */
    private static final Instant REPLY_BY = Instant.parse("2027-01-18T17:00:00Z");

    private String auction;
    private String unit;
    private String application;

    @BeforeEach
    void applies() {
        auction = openAuction();
        unit = turbine(alder);
        application = submitted(alder, auction, unit);
    }

    @Test
    void aRejectionNeedsAConcernThatWasAnsweredOrRanOut() {
        operator.open(review(application))
                .fill("note", "I doubt the permit")
                .press("Add the note")
                .ok();
        assertThat(forgedRejection().problems())
                .singleElement()
                .asString()
                .contains("must rest on a concern that the applicant was shown");
        assertThat(operator.open(review(application) + "/substitute")
                        .fill("total.mw", "50", "reason", "Smaller")
                        .press("Save")
                        .problems())
                .first()
                .asString()
                .contains("must rest on a concern");

        String concern = concern(application, "Evidence");
        assertThat(alder.open("/").text()).contains("Answer a concern about " + unit, "Mon 18 January 2027 at 17:00");
        assertThat(operator.open(concern).text()).contains("The applicant has not opened it");
        Screen slow = alder.open(concern).fill("reason", "Too late");
        assertThat(operator.open(concern).text()).contains("first opened it on Mon 11 January");
        assertThat(alder.open(application).text() + slow.text()).doesNotContain("I doubt", "internal note");
        assertThat(birch.open(concern).status()).isEqualTo(404);

        clock.set(REPLY_BY.minusNanos(1000));
        assertThat(forgedRejection().problems())
                .first()
                .asString()
                .startsWith("The applicant has until Mon 18 January");

        clock.set(REPLY_BY);
        assertThat(slow.upload("Send", "", new byte[0]).text()).contains("The time to reply ended", "Too late");
        Screen form = operator.open(review(application))
                .fill("outcome", "Reject", "reason", "No permit")
                .press("Save");
        assertThat(form.problems())
                .containsExactly(
                        "Choose each concern that the decision rests on",
                        "Choose whether the ground is mandatory or discretionary");
        form = form.fill("concerns", "Concern 1", "ground", "Discretionary").press("Save");
        assertThat(form.problems()).containsExactly("Enter why you are using the discretion");
        form.fill("discretion", "Nothing less would do").press("Save").ok();

        // More time sets aside the decision that relied on its having run out.
        operator.open(concern)
                .fill("date", "2027-01-20", "time", "12:00")
                .press("Give more time")
                .ok();
        assertThat(operator.open(auction + "/queue").text()).contains("Needs a decision: 1");
        operator.open(concern).press("Resolve").ok();
        clock.set(REPLY_BY.plus(Duration.ofDays(5)));
        assertThat(forgedRejection().problems()).singleElement().asString().contains("This application has none");
    }

    @Test
    void aConcernGivesAtLeastTwoDaysAndSaysWhatItIsAbout() {
        Screen form = operator.open(review(application))
                .follow("Raise")
                .fill("title", "A doubt", "reason", "Explain", "date", "2027-01-13", "time", "09:59")
                .press("Send");
        assertThat(form.problems())
                .containsExactly(
                        "Choose what the concern is about",
                        "Give the applicant at least two working days: until Wed 13 January 2027 at 10:00, or later");
        assertThat(form.fill("topics", "Evidence", "date", "2072-01-13")
                        .press("Send")
                        .errorAt("date"))
                .contains("the auction waits for it");
        form.fill("date", "2027-01-13", "time", "10:00").press("Send").ok();
    }

    @Test
    void afterTheDeadlineOnlyWhatTheConcernIsAboutCanBeCorrected() {
        closeApplications();
        String concern = concern(application, "Run-hour");
        Screen correction = alder.open(concern).follow("Correct").fill("reason", "The permit changed");

        assertThat(correction.press("Submit").problems())
                .singleElement()
                .asString()
                .startsWith("No value differs");
        assertThat(correction
                        .fill("total.yearlyHours", "500", "total.mw", "120")
                        .press("Submit")
                        .problems())
                .containsExactly("\"Initial Capacity (Total)\" of " + unit
                        + " is outside this concern, so it cannot be changed here");
        assertThat(birch.forge(concern + "/correct", Map.of("revision", "1")).status())
                .isEqualTo(404);

        // 0.892 × 0.14 × 100.
        assertThat(correction.fill("total.mw", "100").press("Submit").ok().text())
                .contains("Version 2", "12.488 MW", "10 years");
        assertThat(operator.open(concern).text())
                .contains("Answered", "from 1,500 hours a year to 500 hours a year", "The permit changed");
        assertThat(operator.open("/").text())
                .contains("Follow up the concerns about " + unit, "Concern 1 about " + unit);

        accept(application);
        operator.open(auction + "/release").press("Release").ok();
        assertThat(alder.open(concern + "/correct").text()).contains("This concern is closed");
    }

    @Test
    void aSubstitutionKeepsToWhatWasPut() {
        heard(alder, application, "Run-hour");
        Screen form = grounded(operator.open(review(application) + "/substitute"))
                .fill("reason", "The permit", "total.yearlyHours", "500", "duration.years", "3");

        assertThat(form.press("Save").errorAt("concerns"))
                .startsWith("\"Maximum Capacity Duration\" was not put to the applicant");
        pressOverFindings(form.fill("duration.years", "10"), "Save").ok();
    }

    @Test
    void aReplyIsNeverOverlooked() {
        String concern = concern(application, "Evidence");
        reply(alder, concern, "It is coming").ok();
        Screen stale = rejecting(operator, application, "It has not come");

        alder.open(concern)
                .fill("reason", "Here it is", "kind", "Connection")
                .upload("Send", "agreement.pdf", Documents.PDF)
                .ok();
        assertThat(stale.press("Save").status()).isEqualTo(409);

        rejecting(operator, application, "It is unsigned").press("Save").ok();
        reply(alder, concern, "It is signed on page 9").ok();
        closeApplications();
        assertThat(operator.open(auction + "/release").text()).contains("have yet to decide");
        assertThat(alder.open(application).text()).doesNotContain("unreleased", "unsigned");
    }

    @Test
    void moreTimeIsRealTimeEvenAfterAReply() {
        String concern = concern(application, "Evidence");
        reply(alder, concern, "We need another week").ok();
        operator.open(concern)
                .fill("date", "2027-01-22", "time", "12:00")
                .press("Give more time")
                .ok();

        assertThat(forgedRejection().problems())
                .first()
                .asString()
                .startsWith("The applicant has until Fri 22 January");
    }

    @Test
    void aConcernThatRanOutDoesNotReachALaterVersion() {
        concern(application, "Initial Capacity");
        clock.set(REPLY_BY);
        alder.open(application)
                .follow(unit)
                .fill("total.mw", "90")
                .press("Save and continue")
                .press("Submit")
                .ok();

        assertThat(forgedRejection().problems()).singleElement().asString().contains("This application has none");
    }

    private Screen forgedRejection() {
        return operator.forge(
                review(application) + "/decide",
                Map.of(
                        "revision",
                        operator.open(review(application)).value("revision"),
                        "outcome",
                        "REJECTED",
                        "reason",
                        "No permit",
                        "concerns",
                        "1",
                        "ground",
                        "MANDATORY"));
    }
}

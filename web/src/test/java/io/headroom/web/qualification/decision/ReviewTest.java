package io.headroom.web.qualification.decision;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReviewTest extends Bidding {
    private User second;
    private Bidder rejected;
    private String decision;

    /** The first operator rejects, and the decision is released at the deadline for applications, 25 January at 17:00. */
    @BeforeEach
    void isRejected() {
        second = new User(site, DemoLogin.OPERATOR2);
        announce(draftAuction(), "0", "200");
        rejected = qualify(alder, false, false);
        heard(alder, rejected.application(), "Evidence");
        rejecting(operator, rejected.application(), "No <b>permit</b> & no Ó Súilleabháin")
                .fill("ground", "Discretionary", "discretion", "A condition would not do")
                .press("Save")
                .ok();
        decision = rejected.application() + "/decision";
    }

    @Test
    void theFirstDeciderCannotDecideTheReviewOrUndoIt() {
        String letter = rejected.application() + "/decisions/"
                + query("select decision_id from application where id = " + idOf(rejected.application()))
                        .get(0) + "/letter.pdf";
        assertThat(alder.open(letter).status()).isEqualTo(404);
        release();
        assertThat(alder.open(decision).text())
                .contains(
                        "The unit is not qualified",
                        "Discretionary",
                        "A condition would not do",
                        "Concern 1: A doubt",
                        "Mon 22 February 2027 at 17:00");
        assertThat(Documents.text(alder.download(letter)))
                .contains(
                        "Alder Power",
                        "Rejected",
                        "No <b>permit</b> & no Ó Súilleabháin",
                        "Discretionary",
                        "A condition would not do",
                        "Please explain",
                        "We stand by it",
                        "ask for a review until Mon 22 February 2027 at 17:00");
        assertThat(birch.open(letter).status()).isEqualTo(404);

        alder.open(decision)
                .fill("reason", "We hold a permit", "moreToCome", "I have")
                .press("Ask")
                .ok()
                .follow("attach evidence")
                .fill("kind", "Environmental")
                .upload("Attach", "permit.pdf", Documents.PDF)
                .ok();

        assertThat(regulator.open(auction + "/approve").text()).contains("have yet to decide");
        assertThat(operator.open("/").text()).doesNotContain("Decide the review of " + rejected.name());
        assertThat(forgedAcceptance().problems()).singleElement().asString().contains("another operator must");
        assertThat(operator.forge(review(rejected.application()) + "/assign", Map.of("seen", "0"))
                        .problems())
                .singleElement()
                .asString()
                .contains("another operator must");
        assertThat(operator.open(review(rejected.application()) + "/dispute")
                        .fill(
                                "forum",
                                "A court",
                                "reference",
                                "X",
                                "date",
                                "2027-01-20",
                                "result",
                                "The application must",
                                "reason",
                                "X")
                        .press("Record")
                        .problems())
                .singleElement()
                .asString()
                .contains("another operator must");
        assertThat(rejecting(second, rejected.application(), "Too soon")
                        .press("Save")
                        .problems())
                .singleElement()
                .asString()
                .contains("to send its evidence for the review");
        Screen review = second.open("/")
                .follow("Decide the review of " + rejected.name())
                .fill("outcome", "Accept");
        assertThat(review.html().select("[name=assignee] option").eachText())
                .containsExactly("Nobody", "Demo Second Operator");
        assertThat(review.press("Save").errorAt("reason")).isNotEmpty();
        pressOverFindings(review.fill("reason", "The permit is in force"), "Save")
                .ok();
        assertThat(alder.open(decision).text()).contains("It is under review").doesNotContain("in force");

        release();
        assertThat(forgedAcceptance().problems()).singleElement().asString().contains("another operator must");
        Screen outcome = alder.open(decision);
        assertThat(outcome.text()).contains("Accepted on review", "89.200 MW", "is not reviewed again");
        assertThat(alder.forge(
                                decision,
                                Map.of(
                                        "revision",
                                        query("select decision_id from application where id = "
                                                        + idOf(rejected.application()))
                                                .get(0),
                                        "reason",
                                        "Again"))
                        .problems())
                .containsExactly("This decision is no longer open to review");
        assertThat(second.open(review(rejected.application())).html().select("[name=concerns]"))
                .isEmpty();
        regulator.open(auction + "/approve").press("Approve").ok();
    }

    @Test
    void aDecisionReleasedLateStillGivesFiveWorkingDaysAndIsNotApprovedBeforeThen() {
        clock.set(Instant.parse("2027-02-21T09:00:00Z"));
        operator.open(auction + "/release").press("Release").ok();
        Instant deadline = Instant.parse("2027-03-01T09:00:00Z");

        clock.set(deadline.minusNanos(1000));
        Screen slow = alder.open(decision).fill("reason", "Just too late");
        assertThat(regulator.open(auction + "/approve").text())
                .contains("A review can be asked for until Mon 1 March 2027 at 09:00");
        assertThat(regulator.forge(auction + "/approve", Map.of()).status()).isEqualTo(409);

        clock.set(deadline);
        assertThat(slow.press("Ask").text()).contains("The time to ask for a review ended", "Just too late");
        regulator.open(auction + "/approve").press("Approve").ok();
    }

    @Test
    void aCourtOrderAdmitsAUnitUntilGateClosure() {
        Bidder other = qualify(birch, false, false);
        release();
        waiveReview(alder, rejected.application());
        approveAndOpenOffers();

        dispute(rejected, "The decision stands").ok();
        assertThat(regulator.open(auction + "/approve").text()).contains("Every decision has been approved");
        dispute(other, "The decision must be made again").ok();
        dispute(rejected, "The application must be accepted").ok();
        assertThat(alder.open(decision).text())
                .contains("Accepted", "A court order of Thu 1 April 2027 (JR 17) requires it");
        assertThat(alder.open(rejected.offer()).status()).isEqualTo(404);
        assertThat(operator.open(review(rejected.application()))
                        .fill("outcome", "Reject", "reason", "As before")
                        .press("Save")
                        .problems())
                .singleElement()
                .asString()
                .contains("This application has none");

        assertThat(regulator
                        .open("/")
                        .html()
                        .select("tr:has(a[href='" + auction + "/approve'])")
                        .text())
                .contains("Mon 19 April 2027 at 17:00");

        // The decision that was set aside holds up neither this approval nor its own unit's offer.
        regulator.open(auction + "/approve").press("Approve 1").ok();
        offer(rejected, "89.2 20000 Flexible");
        offer(other, "89.2 20000 Flexible");

        clock.set(GATE_CLOSURE);
        assertThat(operator.open(auction + "/run").text())
                .contains("A released and approved decision on each application that was reopened");
        assertThat(dispute(rejected, "The decision must be made again").ok().text())
                .contains("changes nothing here", "Approved");
    }

    private Screen dispute(Bidder bidder, String result) {
        return operator.open(review(bidder.application()))
                .follow("Record a dispute")
                .fill(
                        "forum",
                        "A court",
                        "reference",
                        "JR 17",
                        "date",
                        "2027-04-01",
                        "result",
                        result,
                        "reason",
                        "So ordered")
                .press("Record");
    }

    private Screen forgedAcceptance() {
        String review = review(rejected.application());
        return operator.forge(
                review + "/decide",
                Map.of(
                        "revision",
                        second.open(review).value("revision"),
                        "outcome",
                        "ACCEPTED",
                        "reason",
                        "On reflection"));
    }

    private void release() {
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
    }
}

package io.headroom.web.delivery.award;

import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.act;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rate is €20,000, so an award of 88 MW needs €1,760,000 of security, and costs the same to end. */
@QuarkusTest
class LifeOfAnAwardTest extends EmptyMarket {
    private static final byte[] PDF = "%PDF-1.4\n%%EOF\n".getBytes(StandardCharsets.UTF_8);

    @Test
    void aNoticeNeedsTwoOperatorsAndTheNextAuctionIsToldToReissue() {
        String award = winNewTurbine("GT");
        long next = open(2033, 4);
        LocalDate before = clock.today();
        clock.set(clock.now().plus(Duration.ofDays(2)));
        Screen notice = alder.open(award).follow("Give notice");
        assertThat(notice.text()).contains("This ends all 88.000 MW", "€1,760,000.00");
        notice.fill("reason", "No turbine").press("Give notice").ok();
        market.report("GT", plant -> Size.of(Megawatts.of("10")));

        Screen first = operator.open("/")
                .follow("Confirm the notice")
                .fill("understood", "I understand")
                .press("Propose to terminate 88.000 MW and charge €1,760,000.00");
        assertThat(first.errorAt("reason")).startsWith("Report 1 is waiting for a ruling");
        Screen proposed = first.fill("reason", "It is too little to matter")
                .press("Propose")
                .ok();
        assertThat(operator.forge(
                                award + "/confirm",
                                Map.of("understood", "yes", "reason", "Again", "revision", proposed.value("revision")))
                        .problems())
                .containsExactly("You proposed this, so another operator must confirm it");
        assertThat(alder.open("/register?year=2033/34").text()).contains("for 88.000 MW");
        secondOperator
                .open(award)
                .fill("understood", "I understand", "reason", "I agree")
                .press("Confirm")
                .ok();

        assertThat(alder.open("/register?year=2033/34").text())
                .contains("for 0.000 MW", "Terminated on its holder's notice");
        assertThat(alder.open("/register?year=2033/34&on=" + before).text())
                .contains("for 88.000 MW", "Not yet delivered");
        assertThat(operator.open("/inbox").text())
                .contains("The awards for T-4 2033/34 have changed, so its packs must be reissued");
        assertThat(operator.open("/auctions/" + next + "/packs/initial/next").rows("Differences"))
                .anyMatch(row -> row.contains("88.000"));
    }

    @Test
    void theChargeIsAtTheRateOfTheDayOfTheNoticeAndSecurityIsRemindedBeforeItSteps() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        LocalDate step = clock.today().plusDays(10);
        market.importSheet("Auction,Held on\nPast,2027-03-01");
        market.importSheet(
                "Auction,From,Security rate,Termination rate\nPast,,10000,10000\nPast," + step + ",30000,40000");
        market.importSheet(
                "Unit ID,Auction,Capacity,First Capacity Year,Years,De-rated MW,Price,Delivery\nGT,Past,New,2032/33,10,210,46150,Not delivered");
        assertThat(alder.open("/").text())
                .contains("Raise the performance security of GT", "it rises to €6,300,000.00");
        String award =
                "/api/v1/delivery/GT/awards/" + alder.get("/api/v1/delivery/GT").at("/awards/0/award");

        birch.call("POST", award + "/notice", "{\"reason\": \"Mine\"}").is(404);
        assertThat(alder.call("POST", award + "/notice", "{\"reason\": \"No turbine\"}")
                        .is(200)
                        .at("/chargeOnNotice"))
                .isEqualTo("2100000.00");
        assertThat(alder.call("POST", award + "/notice-withdrawal", "{}")
                        .is(200)
                        .json()
                        .has("noticeGivenAt"))
                .isFalse();
        alder.call("POST", award + "/notice", "{\"reason\": \"No turbine\"}").is(200);
        clock.set(clock.now().plus(Duration.ofDays(20)));
        settle(operator.open("/").follow("Confirm the notice"));

        assertThat(alder.get("/api/v1/delivery/GT").at("/awards/0/terminationCharge", "/awards/0/security/due"))
                .isEqualTo("2100000.00 0");
    }

    @Test
    void financialCompletionIsClaimedReturnedExtendedAndMissed() {
        String award = winNewTurbine("GT");
        Instant due = Instant.parse(alder.get("/api/v1/delivery/GT").at("/awards/0/financialCompletion/due"));
        Screen claim = alder.open(award + "/finance").fill("reason", "All is signed");
        assertThat(claim.press("Send the claim").errorAt("file")).startsWith("Attach evidence");
        claim.upload("Send the claim", "contracts.pdf", PDF).ok();
        clock.set(due);
        assertThat(operator.open(award).text()).contains("Certify or return that claim first");
        operator.open("/")
                .follow("Rule on the financial completion")
                .fill("reason", "No consent")
                .press("Return")
                .ok();
        regulator
                .open(award + "/finance")
                .fill("date", clock.today().plusDays(30).toString(), "reason", "A judicial review")
                .press("Extend")
                .ok();
        assertThat(operator.open(award).html().select("[name=understood]")).isEmpty();

        clock.set(due.plus(Duration.ofDays(31)));
        operator.open("/")
                .follow("Act on the missed financial completion")
                .fill("understood", "I understand")
                .press("Propose")
                .ok();
        // The holder cannot shake off the proposal.
        alder.open(award + "/notice")
                .fill("reason", "Perhaps")
                .press("Give notice")
                .press("Withdraw the notice")
                .ok();

        assertThat(secondOperator
                        .open(award)
                        .fill("understood", "I understand")
                        .press("Confirm")
                        .ok()
                        .text())
                .contains("Terminated for missing Substantial Financial Completion");
    }

    @Test
    void aCertifiedClaimStopsThatAndCanBeSetAside() {
        String award = winNewTurbine("GT");
        String api = "/api/v1/delivery/GT";
        alder.call(
                        "POST",
                        api + "/evidence",
                        "{\"name\": \"a.pdf\", \"description\": \"Contracts\", \"base64\": \""
                                + Base64.getEncoder().encodeToString(PDF) + "\"}")
                .is(201);
        assertThat(alder.get(api + "/evidence").at("/total")).isEqualTo("1");
        alder.call(
                        "POST",
                        api + "/awards/" + alder.get(api).at("/awards/0/award") + "/financial-completion",
                        "{\"reason\": \"Signed\"}")
                .is(200);
        operator.open(award + "/finance").press("Certify").ok();
        clock.set(clock.now().plus(Duration.ofDays(600)));
        assertThat(operator.open("/").text()).doesNotContain("missed financial");

        regulator
                .open(award + "/finance")
                .follow("Set the certificate aside")
                .fill("reason", "It was forged")
                .press("Set aside")
                .ok();

        assertThat(operator.open("/").text()).contains("Act on the missed financial completion of GT");
    }

    @Test
    void securityIsHeldUntilAReportWithItsEvidenceIsCertified() {
        String award = winNewTurbine("GT");
        assertThat(alder.open(award).text()).contains("Short €1,760,000.00 is due now, and €0.00 is lodged");
        operator.open(award + "/security")
                .fill("amount", "1,760,000", "instrument", "Letter 7")
                .press("Record")
                .ok();
        assertThat(operator.forge(
                                award + "/security/release",
                                Map.of(
                                        "revision",
                                        operator.open(award + "/security").value("revision")))
                        .problems())
                .singleElement()
                .asString()
                .startsWith("The security is held until");

        Screen check = alder.open("/delivery")
                .follow("GT")
                .follow("Report what")
                .fill("mw", "100")
                .press("Check");
        Screen report = alder.upload(
                        check.path() + "/send",
                        Stream.concat(
                                        check.html().select("main form input[type=hidden]").stream()
                                                .map(field -> Map.entry(field.attr("name"), field.val())),
                                        Stream.of(Map.entry("button", "submit")))
                                .toList(),
                        "test.pdf",
                        PDF)
                .ok();
        String receipt = new String(alder.download(report.path() + "/receipt.json"), StandardCharsets.UTF_8);
        assertThat(report.text()).contains(Digest.of(receipt));
        assertThat(alder.get("/api/v1/delivery/GT/reports/1/receipt").at("/evidence/0/name"))
                .isEqualTo("test.pdf");
        assertThat(operator.download(
                        report.html().select("main a:contains(test.pdf)").attr("href")))
                .isEqualTo(PDF);
        act(staff.certify("GT").work());

        assertThat(operator.open("/")
                        .follow("Release the performance security")
                        .press("Release €1,760,000.00")
                        .ok()
                        .text())
                .contains("It was released");
    }

    /** 50 MW of turbine is 45 MW de-rated. */
    @Test
    void anAgreedReplacementGeneratorCountsButBuiltPlantCannotBeOne() {
        market.unit(PARTICIPANT, "AGU", "D1", Technology.NONE, null, engine("First"));
        long auction = open(2032, 4);
        win(auction, market.apply(auction, "AGU", 1, sized("0", "50")));
        long unit = market.unit(PARTICIPANT, "AGU", "D1", Technology.NONE, null, engine("Second"), engine("Old"));
        act(staff.approveChange("AGU").work());
        String old = query("select id from small.component where name = 'Old'").get(0);
        operator.open("/units/" + unit + "/commissioned")
                .fill("c" + old + ".mw", "50", "reason", "It has run for years")
                .press("Confirm")
                .ok();
        Screen form = operator.open("/delivery")
                .follow("AGU")
                .follow("Agree a replacement")
                .fill("plant", "First", "replacement", "Old", "reason", "The maker failed");
        assertThat(form.press("Agree").errorAt("replacement")).contains("already recorded as built");

        form.fill("replacement", "Second").press("Agree").ok();
        market.report(
                "AGU", plant -> Size.of(Megawatts.of(plant.subject().name().equals("Second") ? "50" : "0")));
        act(staff.certify("AGU").work());

        assertThat(alder.open("/delivery").text()).contains("Substantial Completion");
    }

    private static Component.Details engine(String name) {
        return new Component.Details(name, null, TURBINE);
    }
}

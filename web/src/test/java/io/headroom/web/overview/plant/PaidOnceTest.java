package io.headroom.web.overview.plant;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static io.headroom.core.auction.CapacityPair.Capacity.NEW;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT2;
import static io.headroom.web.testing.SmallMarket.DEMAND;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.WIND;
import static io.headroom.web.testing.SmallMarket.act;
import static io.headroom.web.testing.SmallMarket.answer;
import static io.headroom.web.testing.SmallMarket.pair;
import static io.headroom.web.testing.SmallMarket.size;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.bundle.BundleCheck;
import io.headroom.web.clearing.bundle.Verification;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.SmallMarket;
import io.headroom.web.testing.WillingStaff;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The ways in which one MW could be paid twice, or built plant charged, each with its right outcome. */
@QuarkusTest
class PaidOnceTest extends EmptyMarket {
    /** 100 MW de-rates to 88, and 150 MW to 129, so the extension is 41 MW. */
    @Test
    void anAwardedExtensionCannotWinAgainInAnyYear() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long first = open(2032, 4);
        win(first, market.apply(first, "GT", 10, sized("100", "150")));

        long later = open(2033, 4);
        long again = market.apply(later, "GT", 10, sized("100", "150"));
        long sooner = open(2031, 2);
        long early = market.apply(sooner, "GT", 10, sized("100", "150"));
        toOffers(later);
        toOffers(sooner);

        assertThat(market.offering(again).limits())
                .extracting(OfferLimits::netExisting, OfferLimits::netNew)
                .containsExactly(Megawatts.of("88"), Megawatts.ZERO);
        assertThat(operator.open("/auctions/" + later + "/packs/initial/1").rows("Awards of New Capacity"))
                .containsExactly("GT|41.000|41.000|100.000|88.000");
        // For the year before its award it may still offer the extension, but only for that year.
        CapacityPair existing = pair(EXISTING, Megawatts.of("88"), 1, 1);
        assertThatThrownBy(() -> market.offer(early, List.of(existing, pair(NEW, Megawatts.of("41"), 2, 2))))
                .hasMessageContaining("leaves 0.000 MW of New Capacity");
        market.offer(early, List.of(existing, pair(NEW, Megawatts.of("41"), 2, 1)));
    }

    @Test
    void aCopyUnderANewIdIsALikelyTwinAndNeedsAReasonThatTheRegulatorReads() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long first = open(2032, 4);
        win(first, market.apply(first, "GT", 1, sized("100", "100")));
        market.unit(PARTICIPANT2, "COPY", "D1", TURBINE, null);
        long second = open(2032, 1);

        long copy = market.apply(second, "COPY", 1, sized("99", "99"));

        Screen review = operator.open("/queue/" + copy).fill("outcome", "Accept");
        assertThat(review.text())
                .contains(
                        "A likely twin of other plant",
                        "looks like GT (GT, 100.000 MW)",
                        "no commissioned size has been confirmed",
                        "The 12 checks that ran");
        assertThat(birch.open("/applications/" + copy + "/check").text())
                .contains("no commissioned size")
                .doesNotContain("twin", "GT (");
        assertThat(operator.open("/auctions/" + second + "/accept").text()).contains("No clean application");
        assertThat(review.press("Save").errorAt("findingsReason"))
                .isEqualTo("Say why the unit should qualify in spite of 2 findings");
        review.fill("findingsReason", "It is the sister of GT").press("Save").ok();
        clock.set(market.dateOf(second, Milestone.PROVISIONAL_DECISIONS));
        operator.open("/auctions/" + second + "/release").press("Release").ok();
        assertThat(regulator.open("/auctions/" + second + "/approve").text())
                .contains(
                        "looks like GT",
                        "It is the sister of GT",
                        "1 unit neither applied nor opted out, with 100.000 MW commissioned");
        assertThat(birch.open("/applications/" + copy + "/decision").text()).doesNotContain("sister", "twin");
        assertThat(birch.open("/applications/" + copy).text()).doesNotContain("sister", "twin");
    }

    @Test
    void aFindingThatCameAfterThePageWasOpenedMustBeReadFirst() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, "P1");
        long auction = open(2032, 4);
        Screen review = operator.open("/queue/" + market.apply(auction, "GT", 1, sized("100", "100")))
                .fill("outcome", "Accept", "findingsReason", "It is built");
        market.unit(PARTICIPANT2, "OTHER", "N1", TURBINE, "p-1");

        Screen again = review.press("Save");

        assertThat(again.errorAt("findingsReason")).contains("not on your page: A meter point in another unit");
        again.press("Save").ok();
    }

    @Test
    void aMeterPointThatIsClearedAfterSubmittingIsStillFound() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, "P1");
        market.confirm("GT", "400");
        market.unit(PARTICIPANT, "COPY", "N1", TURBINE, "P1");
        long copy = market.apply(open(2032, 4), "COPY", 10, sized("0", "300"));

        market.unit(PARTICIPANT, "COPY", "N1", TURBINE, null);

        assertThat(findings(copy)).contains("A known meter point declared as new", "P1, as GT in GT");
    }

    @Test
    void aSiteThatLeavesAUnitWhoseApplicationStillOffersItIsFoundInBoth() {
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null, site("Mill", "M1"));
        market.confirm("DSU1", "5");
        long auction = open(2032, 4);
        long first = market.apply(auction, "DSU1", 1, sized("5", "5"));
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null, site("Dairy", "M2"));
        market.unit(PARTICIPANT, "DSU2", "D1", DEMAND, null, site("Bakery", "M1"));

        long second = market.apply(auction, "DSU2", 1, sized("5", "5"));

        assertThat(findings(first)).contains("M1, as Bakery in DSU2");
        assertThat(findings(second)).contains("M1, as Mill in DSU1", "Bakery gives 5.000 MW as existing, but no");
    }

    @Test
    void aConfirmedSizeDoesNotPassToOtherPlantUnseen() {
        market.unit(PARTICIPANT, "GT", "N1", SmallMarket.WIND, "P1");
        market.confirm("GT", "77");
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, "P9");

        assertThat(findings(market.apply(open(2032, 4), "GT", 1, sized("77", "77"))))
                .contains("Details that differ from the approved registration", "from Wind, variable to Gas Turbine");
    }

    @Test
    void aFindingThatComesAfterTheDecisionIsShownAtReleaseAndApproval() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, "P1");
        market.confirm("GT", "400");
        market.unit(PARTICIPANT2, "COPY", "N1", TURBINE, null);
        long auction = open(2032, 4);
        long copy = market.apply(auction, "COPY", 10, sized("0", "300"));
        assertThat(operator.open("/queue/" + copy).text())
                .contains("No connection point or meter point was given for COPY");
        act(staff.accept(copy).work());
        market.unit(PARTICIPANT2, "COPY", "N1", TURBINE, "P1");
        clock.set(market.dateOf(auction, Milestone.PROVISIONAL_DECISIONS));

        Screen release = operator.open("/auctions/" + auction + "/release");
        assertThat(release.text()).contains("Found since the decision", "A known meter point declared as new");
        release.press("Release").ok();
        assertThat(regulator.open("/auctions/" + auction + "/approve").text())
                .contains("Found since the decision", "A known meter point declared as new");
    }

    @Test
    void aMeterPointIsFoundInAnyAuctionEvenAfterItsUnitDropsIt() {
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null, site("Mill", "10 300 456"));
        long first = open(2032, 4);
        win(first, market.apply(first, "DSU1", 1, sized("5", "5")));
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null, site("Dairy", "777"));
        market.unit(PARTICIPANT2, "DSU2", "N1", DEMAND, null, site("Bakery", "010300456"));
        long second = open(2032, 1);

        long asNew = market.apply(second, "DSU2", 10, sized("0", "5"));
        assertThat(findings(asNew))
                .contains(
                        "A known meter point declared as new", "Mill, which was in DSU1 and has 5.000 MW commissioned");
        assertThat(birch.open("/applications/" + asNew + "/check").text()).doesNotContain("Mill", "DSU1");
        assertThat(birch.open("/units").follow("DSU2").text()).doesNotContain("DSU1", "5.000");

        assertThat(findings(market.apply(second, "DSU2", 1, sized("5", "5"))))
                .contains("A meter point in another unit");
    }

    @Test
    void existingPlantMarkedVariableAndNominatedAsNewIsQuestionedTwice() {
        market.unit(PARTICIPANT, "GT", "D1", new Technology("Gas Turbine", true, true), null);
        market.confirm("GT", "400");
        Size size = Size.of(Megawatts.of("400"));

        long application = market.apply(
                open(2032, 4),
                "GT",
                10,
                subject -> answer(subject, size, size, new Nomination(Megawatts.ZERO, Megawatts.of("344"))));

        assertThat(findings(application))
                .contains(
                        "344.000 MW qualifies as New Capacity, but the plant's de-rated size grows by at most 0.000 MW",
                        "is registered as variable");
        assertThat(operator.open("/queue/" + application)
                        .fill("outcome", "Accept")
                        .press("Save")
                        .status())
                .isEqualTo(422);
    }

    @Test
    void certifiedPlantStartsAsExistingAndIsQuestionedIfItAppliesAsNew() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long first = open(2032, 4);
        win(first, market.apply(first, "GT", 1, sized("0", "100")));
        build("100");
        long second = open(2033, 4);

        Screen check = alder.open("/auctions/" + second + "/applications")
                .press("Start from")
                .follow("Check");

        assertThat(check.text())
                .contains(
                        "Existing Capacity only",
                        "Gross De-Rated Capacity (Existing)88.000 MW",
                        "Gross De-Rated Capacity (New)0.000 MW");
        assertThat(findings(market.apply(second, "GT", 10, sized("0", "100"))))
                .contains("Built plant declared as new", "the register of plant has 100.000 MW as commissioned");
        // Accepting it does not make the register forget.
        toOffers(second);
        assertThat(operator.open("/plant").rows("Plant"))
                .singleElement()
                .asString()
                .endsWith("|100.000");
    }

    /** 129 − 88 existing = 41 MW, all of the second award. With the first still in the sum it would be 32%. */
    @Test
    void anExtensionOfDeliveredPlantLosesNothing() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long first = open(2032, 4);
        win(first, market.apply(first, "GT", 3, sized("0", "100")));
        build("100");
        long second = open(2033, 4);
        win(second, market.apply(second, "GT", 1, sized("100", "150")));
        build("150");

        settleAt("2034-06-01T00:00:00Z");

        assertThat(query("select terminated || ' ' || charge from small.settlement"))
                .containsExactly("0.000 0.00", "0.000 0.00");
    }

    @Test
    void plantThatWasTerminatedAndWonAgainIsJudgedOnItsNewAward() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long first = open(2030, 1);
        win(first, market.apply(first, "GT", 5, sized("0", "100")));
        settleAt("2032-04-05T12:00:00Z");
        long second = open(2033, 1);
        win(second, market.apply(second, "GT", 1, sized("0", "100")));
        build("100");

        settleAt("2033-12-01T00:00:00Z");

        assertThat(query("select terminated from small.settlement order by id")).containsExactly("88.000", "0.000");
    }

    @Test
    void aLimitThatIsLiftedAtDeliveryNeedsTheOperatorsReasons() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        win(
                auction,
                market.apply(
                        auction,
                        "GT",
                        1,
                        subject -> answer(
                                subject,
                                Size.NONE,
                                size(subject, Megawatts.of("100"), hours(500)),
                                Nomination.IN_FULL)));
        market.report("GT", plant -> Size.of(Megawatts.of("14")));

        Screen report = operator.open("/").follow("Certify the delivery");

        assertThat(report.text())
                .contains("a run-hour limit of 500 hours a year, and now gives none", "No evidence is attached");
        assertThat(report.press("Certify").errorAt("reason")).contains("more than the unit qualified with");
    }

    @Test
    void aDeclaredFactorThatItsSiteDoesNotSupportIsAFinding() {
        market.unit(
                PARTICIPANT,
                "DSU",
                "D1",
                DEMAND,
                null,
                new Component.Details("Diesel", null, new Technology(null, true, false)));
        long application = market.apply(
                open(2032, 4),
                "DSU",
                1,
                subject ->
                        answer(subject, Size.NONE, size(subject, Megawatts.of("5"), hours(300)), Nomination.IN_FULL));

        assertThat(findings(application))
                .contains(
                        "declares an ARHL De-Rating Factor (Total) of 1, but the run-hour limits of its Demand Sites suggest 0.14");
        assertThat(alder.open("/applications/" + application).follow("DSU").text())
                .contains("suggest an ARHL De-Rating Factor (Total) of 0.14");
    }

    @Test
    void unlikelyAnswersAreFindingsThatTheApplicantSeesFirst() {
        market.unit(PARTICIPANT, "GT", "D1", new Technology("Gas Turbine", false, false), null);
        market.unit(PARTICIPANT, "DIRTY", "N1", TURBINE, null);
        String applications = "/api/v1/auctions/" + open(2032, 4) + "/applications/";

        assertThat(alder.call("PUT", applications + "GT/draft", """
                {"maximumCapacityDurationYears": 11, "plants": [{"total": {"mw": 900}, "firmAccessMw": 90}]}""")
                        .json()
                        .path("findings")
                        .findValuesAsText("title"))
                .contains(
                        "Size far above firm access",
                        "Answers at odds with the Technology Class",
                        "A duration above the maximum");
        assertThat(alder.call("PUT", applications + "DIRTY/draft", """
                {"maximumCapacityDurationYears": 1, "plants": [{"total": {"mw": 9, "runHourLimits": []}, "firmAccessMw": 9, "co2GramsPerKwh": 700}]}""")
                        .json()
                        .path("findings")
                        .toString())
                .contains("700 g of CO2 per kWh");
    }

    @Test
    void theRegulatorSaysWhatEachClassIsLike() {
        market.unit(PARTICIPANT, "GT", "D1", new Technology("Gas Turbine", false, false), null);
        long auction = open(2032, 4);
        long application = market.apply(auction, "GT", 11, sized("0", "50"));
        regulator
                .open("/auctions/" + auction + "/parameters/draft/plant-rules")
                .fill("classes[0].burnsFuel", "Either", "longestNewYears", "15")
                .press("Save")
                .fill("reason", "Hydrogen")
                .press("Publish")
                .ok();
        assertThat(findings(application)).contains("at odds", "above the maximum");

        operator.open("/auctions/" + auction + "/packs/initial/next")
                .fill("reason", "Hydrogen")
                .press("Publish")
                .ok();

        assertThat(findings(application)).doesNotContain("at odds", "above the maximum");
    }

    @Test
    void anEarlierAwardThatMatchesNoUnitOrLiesElsewhereIsAFinding() {
        market.earlierAward("GU_1", "D1", 2032, "40");
        market.earlierAward("GU_2", "D1", 2032, "40");
        market.unit(PARTICIPANT, "GU-1", "D2", TURBINE, null);
        market.unit(PARTICIPANT, "GU_2", "N1", WIND, null);
        long auction = open(2032, 4);

        assertThat(findings(market.apply(auction, "GU-1", 1, sized("50", "50"))))
                .contains("40.000 MW to GU_1 for 2032/33", "matches no registered unit");
        assertThat(findings(market.apply(auction, "GU_2", 1, sized("500", "500"))))
                .contains("An earlier award at another node");
        toOffers(auction);
        assertThat(operator.open("/auctions/" + auction + "/packs/initial/2").rows("Capacity already awarded"))
                .containsExactly("GU_1 at D1|40.000", "GU_2 at N1|40.000");
    }

    @Test
    void bulkAcceptanceTicksOnlyConfirmedExistingCapacity() {
        long auction = open(2032, 4);
        market.unit(PARTICIPANT, "OLD", "D1", WIND, null);
        market.unit(PARTICIPANT, "SISTER", "D1", WIND, null);
        market.unit(PARTICIPANT, "UNKNOWN", "D2", WIND, null);
        market.unit(PARTICIPANT, "NEW", "N1", WIND, null);
        market.confirm("OLD", "50");
        market.confirm("SISTER", "50");
        Stream.of("OLD", "SISTER", "UNKNOWN").forEach(code -> market.apply(auction, code, 1, sized("50", "50")));
        alder.open("/applications/" + market.apply(auction, "NEW", 10, sized("0", "50")) + "/evidence")
                .upload("Attach", "connection.pdf", Documents.PDF)
                .ok();

        Screen bulk = operator.open("/auctions/" + auction + "/accept");

        assertThat(bulk.html().select("label:has([name=chosen])").eachText())
                .containsExactly("NEW (NEW)", "OLD (OLD)", "SISTER (SISTER)");
        assertThat(bulk.html().select("label:has([checked])").eachText())
                .containsExactly("OLD (OLD)", "SISTER (SISTER)");
    }

    /** 200 MW de-rates to 172. */
    @Test
    void aKilowattAwardedAfterGateClosureTakesAKilowattFromTheOffer() {
        long application = offeredInFull();
        long auction = auctionOf(application);
        clock.set(market.dateOf(auction, Milestone.GATE_CLOSURE));
        market.earlierAward("GT", "D1", 2032, "0.001");

        finish(auction);

        assertThat(query("select mw || ' at ' || offer_price from small.register_entry"))
                .containsExactly("171.999 at 20000.00");
        assertThat(alder.open("/offers/" + application).rows("The fitted offer"))
                .containsExactly("1|Existing|171.999|€20,000.00|Flexible|1");
        assertThat(alder.get("/api/v1/auctions/" + auction + "/offers/GT")
                        .json()
                        .at("/fittedPairs/0/mw")
                        .decimalValue())
                .isEqualByComparingTo("171.999");
        assertThat(BundleCheck.of(bundle("/auctions/" + auction + "/runs/1"), null, null, Supervisor.NONE)
                        .finding())
                .isEqualTo(Verification.Finding.AGREES);
    }

    @Test
    void anOfferThatItsOwnerCouldStillHaveReplacedIsSetAside() {
        long auction = auctionOf(offeredInFull());
        market.earlierAward("GT", "D1", 2032, "0.001");
        prepare(auction);

        finish(auction);

        assertThat(query("select mw || ' at ' || offer_price from small.register_entry"))
                .containsExactly("171.999 at 55000.00");
    }

    @Test
    void anExceptionLapsesWhenTheMegawattsRise() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        String application = "/applications/" + market.apply(auction, "GT", 1, sized("5", "5"));
        Screen ruling = regulator
                .open(application + "/exceptions/price-cap")
                .fill("ruling", "Grant", "amount", "100000", "reason", "It is small");
        ruling.press("Save").ok();
        clock.set(clock.now().plusSeconds(1));
        market.apply(auction, "GT", 1, sized("4", "4"));
        market.apply(auction, "GT", 1, sized("5", "5"));
        assertThat(alder.open(ruling.path()).text())
                .contains("Granted: €100,000.00")
                .doesNotContain("Lapsed");

        Screen check =
                alder.open(application).follow("GT").fill("existing.mw", "500").press("Save and continue");
        assertThat(check.text()).contains("Submitting ends this exception");
        check.press("Submit").ok();

        assertThat(alder.open(ruling.path()).text()).contains("Lapsed", "has risen from 5.000 MW to 500.000 MW");
        toOffers(auction);
        assertThat(market.offering(idOf(application)).limits().existingCap().value())
                .isEqualByComparingTo("55000");
    }

    @Test
    void theFinalPackWaitsForAnInitialPackWithAmendedBands() {
        long auction = open(2032, 4);
        toOffers(auction);

        market.amend(auction, values -> values.withArhlBands(List.of(new ArhlBand(null, BigDecimal.ONE))));

        assertThat(operator.open("/auctions/" + auction + "/packs/final/next").text())
                .contains("An Initial pack with the amended curves, bands");
    }

    @Test
    void anOptOutWaitsForTheRegulatorAndShowsBesideTheNonParticipatingCapacity() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        market.confirm("GT", "400");
        long id = open(2032, 4);
        String auction = "/auctions/" + id;
        alder.open(auction + "/applications")
                .follow("Opt out")
                .fill("reason", "Prices are low")
                .press("Opt")
                .ok();
        toOffers(id);
        assertThat(operator.open(auction + "/packs/final/next").text()).contains("A ruling on each opt-out");
        assertThat(operator.open(auction + "/quantities").rows("Capacity that is not in the auction"))
                .contains("Dublin|0.000|GT (GT), 400.000 MW. Opt-out awaits a ruling|0.000");

        regulator
                .open("/")
                .follow("Rule on opt-outs")
                .follow("Rule on GT")
                .fill("reason", "Dublin needs it")
                .press("Refuse")
                .ok();

        assertThat(alder.open(auction + "/applications")
                        .follow("Its opt-out was refused")
                        .text())
                .contains("Dublin needs it");
        assertThat(operator.open(auction + "/absent").follow("Qualify GT").value("existing.mw"))
                .isEqualTo("400");
    }

    @Test
    void aUnitThatNeitherAppliedNorOptedOutIsATask() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        market.confirm("GT", "400");
        clock.set(market.dateOf(open(2032, 4), Milestone.APPLICATIONS_CLOSE));

        assertThat(operator.open("/").text())
                .contains("1 unit neither applied nor opted out, with 400.000 MW commissioned");
    }

    private long offeredInFull() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        long application = market.apply(auction, "GT", 1, sized("200", "200"));
        toOffers(auction);
        market.offer(application, List.of(pair(EXISTING, Megawatts.of("172"), 20_000, 1)));
        return application;
    }

    private static long auctionOf(long application) {
        return Long.parseLong(query("select auction_id from small.application where id = " + application)
                .get(0));
    }

    private void build(String mw) {
        market.report("GT", plant -> Size.of(Megawatts.of(mw)));
        act(staff.certify("GT").work());
    }

    private void settleAt(String time) {
        clock.set(Instant.parse(time));
        staff.longStops().forEach(WillingStaff.Move::attempt);
    }

    private String findings(long application) {
        return String.join("\n", operator.open("/queue/" + application).ok().rows("Checks"));
    }

    private static List<RunHourLimit> hours(int limit) {
        return List.of(new RunHourLimit(1, new BigDecimal(limit), RunHourLimit.Basis.PER_YEAR));
    }

    private static Component.Details site(String name, String meterPoint) {
        return new Component.Details(name, meterPoint, Technology.NONE);
    }
}

package io.headroom.core.delivery;

import static io.headroom.core.derating.Curves.band;
import static io.headroom.core.derating.Curves.decimals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The curve gives 0.9 up to 50 MW, and 0.8 above. Each unit qualified with a gross factor of 0.7. */
class VersionsTest {
    private static final DeRatingPack PACK = new DeRatingPack(
            List.of(
                    new DeRatingCurve("Gas", List.of(), null, List.of(band("50", "0.9"), band(null, "0.8"))),
                    new DeRatingCurve("Store", decimals("4"), null, List.of(band(null, "0.5")))),
            List.of(new ArhlBand(new BigDecimal(500), new BigDecimal("0.5"))),
            List.of());
    private static final List<DeliveryInput.Awarding> AUCTIONS = List.of(
            new DeliveryInput.Awarding("T-1", Instant.ofEpochSecond(2), PACK),
            new DeliveryInput.Awarding("T-4", Instant.ofEpochSecond(1), PACK));

    /** 50 MW built: 45 by the curve, or 35 by the gross factor. */
    @ParameterizedTest
    @CsvSource({
        "BASELINE,           0,    false, 35, G.3.1.4A, It keeps",
        "BASELINE,           0,    true,  45, G.3.1.4A, Its Technology Class has changed",
        "CMC_12_21_PROPOSED, 0.05, false, 45, G.3.1.4A, Every unit",
        "CMC_12_21,          0,    false, 45, G.3.1.4A, With no Increase Tolerance",
        "CMC_03_25,          0.05, true,  35, G.3.1.3,  With an Increase Tolerance"
    })
    void theFactorDependsOnTheVersion(
            CodeVersion version, String tolerance, boolean changed, int deRated, String clause, String why) {
        BuiltUnit unit =
                unit("U", 50, qualified("T-4", 0, 100, 0, tolerance).with(new BuiltUnit.BuiltAs("Gas", true, changed)));
        Step step = assess(version, 0, List.of(unit), entry("E", "T-4", 50, false))
                .entries()
                .get(0)
                .working()
                .get(0)
                .inputs()
                .get(0);
        assertThat(step.result()).isEqualTo(deRated + ".000 MW");
        assertThat(step.clause()).isEqualTo(clause);
        assertThat(step.reasoning()).startsWith(why);
        assertThat(step.assumptions().contains(Assumption.A3)).isEqualTo(version.compareTo(CodeVersion.CMC_12_21) >= 0);
    }

    /**
     * 100 MW × 0.8 = 80, against entries of 40 and then 50. Before CMC_03_25: (80 − 6) ÷ 40, and (80 − 6 − 40) ÷ 50 = 0.68. Then
     * 10 + (40 + 34) ÷ 0.8 = 102.5. From it: (80 − 8) ÷ 40, and 72 ÷ 90 = 0.8. Then 10 + 72 ÷ 0.8 = 100. With the first entry alone, 10 + 40 ÷ 0.8.
     */
    @ParameterizedTest
    @CsvSource({
        "CMC_08_22, true, 0.68, 102.5, 34, 1",
        "CMC_03_25, true, 0.8, 100, 32, 0",
        "CMC_03_25, false, 0.8, 60, 32, 0"
    })
    void entriesFillInTurnUntilCmc0325(
            CodeVersion version, boolean longStop, BigDecimal second, String commissioned, int built, int warnings) {
        BuiltUnit unit = unit("U", 100, qualified("T-4", 10, 120, 8, "0"), qualified("T-1", 10, 120, 8, "0"));
        Delivery delivery =
                assess(version, 6, List.of(unit), entry("A", "T-1", 50, longStop), entry("B", "T-4", 40, false));
        assertThat(delivery.entries())
                .extracting(
                        result -> result.entry().id(),
                        result -> result.proportion().value(),
                        result -> result.proportion().step().bound(),
                        EntryResult::built)
                .containsExactly(
                        tuple("B", Rational.ONE, "Held at 100%", mw(40)),
                        tuple("A", Rational.of(second), null, mw(built)));
        assertThat(delivery.entries().get(0).proportion().step().inputs()).hasSize(2);
        assertThat(delivery.entries().get(1).proportion().step().inputs()).hasSize(3);
        assertThat(delivery.entries().get(0).proportion().step().result()).isEqualTo("100%");
        assertThat(delivery.commissionedCapacity().value()).isEqualTo(Megawatts.of(commissioned));
        assertThat(delivery.warnings()).hasSize(warnings);
    }

    /** 60 × 0.7 = 42 of 44: 10 + 42/44 × (120 − 10) = 115. With nothing built it is ICE. */
    @ParameterizedTest
    @CsvSource({"60, 0, 115,", "0, 5, 10, Held at zero"})
    void beforeTheProposalCommissionedCapacityIsAShareOfTheQualifiedSize(
            int built, int awardedExisting, int expected, String bound) {
        Delivery delivery = assess(
                CodeVersion.BASELINE,
                awardedExisting,
                List.of(unit("U", built, qualified("T-4", 10, 120, 7, "0"))),
                entry("E", "T-4", 44, false));
        assertThat(delivery.commissionedCapacity().value()).isEqualTo(mw(expected));
        assertThat(delivery.entries().get(0).proportion().step().bound()).isEqualTo(bound);
    }

    /** 40 × 0.9 + 60 × 0.8 = 84, a weighted factor of 0.84. So 42 MW awarded are 50 MW commissioned. */
    @Test
    void severalUnitsFactorsAreWeightedAndOnlyThoseThatQualifiedCount() {
        BuiltUnit.Qualified as = qualified("T-4", 0, 100, 0, "0");
        Delivery delivery = assess(
                CodeVersion.latest(),
                0,
                List.of(
                        unit("U", 40, as),
                        unit("V", 60, as),
                        unit("Idle", 0, as),
                        unit("Late", 9, qualified("T-1", 0, 9, 0, "0"))),
                entry("E", "T-4", 42, false));
        assertThat(delivery.entries().get(0).deRatedCommissioned().step().reasoning())
                .isEqualTo("By the pack of T-4, summed over the units.");
        assertThat(delivery.commissionedCapacity().value()).isEqualTo(mw(50));
        assertThat(delivery.commissionedCapacity().step().inputs().get(1).inputs())
                .hasSize(2);
        assertThat(delivery.warnings()).singleElement().asString().contains("did not qualify in T-4");
    }

    /** 100 MW × 0.8 = 80 against 40 and then 60. The second is at 80%, and keeps 80 − 40 MW, not 80% of 60. */
    @Test
    void aReducedEntryKeepsWhatEarlierEntriesLeave() {
        EntryResult second = assess(
                        CodeVersion.CMC_03_25,
                        0,
                        List.of(unit("U", 100, qualified("T-4", 0, 125, 0, "0"))),
                        entry("A", "T-4", 40, true),
                        entry("B", "T-4", 60, true))
                .entries()
                .get(1);

        assertThat(Fate.of(second)).isEqualTo(Fate.REDUCED);
        assertThat(second.kept().value()).isEqualTo(mw(40));
    }

    /** Both auctions were held on 1 January 1970. 50 MW × 0.9 = 45, against 45 MW alone or against 45 + 45. */
    @ParameterizedTest
    @CsvSource({"1970-01-01, 100%", "1970-01-02, 50%"})
    void aTerminationCountsOnlyIfItCameByTheDayOfTheLaterAuction(LocalDate terminated, String proportion) {
        List<BuiltUnit> units =
                List.of(unit("U", 50, qualified("T-4", 0, 50, 0, "0"), qualified("T-1", 0, 100, 0, "0")));
        DeliveryInput.Entry first = new DeliveryInput.Entry(
                "A", "T-4", mw(45), BigDecimal.ONE, true, new DeliveryInput.Reduction(terminated, mw(0)));

        List<EntryResult> results = assess(CodeVersion.CMC_03_25, 0, units, first, entry("B", "T-1", 45, false))
                .entries();

        assertThat(results.get(1).proportion().step().result()).isEqualTo(proportion);
        assertThat(results).extracting(result -> result.kept().value()).containsExactly(mw(0), mw(45));
    }

    /** 80 MW de-rated − 45 existing = 35. That is all of B alone, but 35 ÷ 80 with A still in the sum. */
    @Test
    void anEntryThatHasBecomeExistingLeavesTheSum() {
        List<BuiltUnit> units =
                List.of(unit("U", 100, qualified("T-4", 0, 50, 0, "0"), qualified("T-1", 50, 100, 45, "0")));
        DeliveryInput.Entry[] entries = {entry("A", "T-4", 45, false), entry("B", "T-1", 35, false)};
        Step proportion = assess(CodeVersion.CMC_03_25, 0, units, entries)
                .entries()
                .get(1)
                .proportion()
                .step();
        assertThat(proportion.result()).isEqualTo("100%");
        assertThat(proportion.restsOn()).contains(Assumption.A16);
        assertThat(proportion.inputs())
                .extracting(Step::name, Step::result)
                .contains(tuple("For comparison: with every entry as first awarded", "43.75%"));
        // G.3.1.8 then gave 50 + 80 ÷ 0.8 = 150 MW, of 100 MW built.
        assertThat(assess(CodeVersion.CMC_08_22, 0, units, entries).warnings())
                .extracting(Warning::subject)
                .containsExactly("Commissioned Capacity");
    }

    @Test
    void everyFaultIsNamed() {
        BuiltUnit.Qualified beyond = new BuiltUnit.Qualified(
                "T-9",
                new BuiltUnit.BuiltAs("Gas", true, false),
                mw(-1),
                mw(-1),
                mw(-1),
                Rational.of(3),
                BigDecimal.TEN,
                51);
        DeliveryInput input = new DeliveryInput(
                CodeVersion.latest(),
                List.of(
                        AUCTIONS.get(0),
                        AUCTIONS.get(1),
                        new DeliveryInput.Awarding(
                                "T-4", Instant.EPOCH, new DeRatingPack(List.of(), List.of(), List.of()))),
                List.of(
                        unit(
                                "U",
                                -1,
                                beyond,
                                qualified("T-4", 2, 1, 0, "0").with(new BuiltUnit.BuiltAs("Coal", true, false))),
                        unit(
                                "U",
                                1,
                                qualified("T-4", 0, 1, 0, "0").with(new BuiltUnit.BuiltAs("Store", false, false)))),
                List.of(
                        entry("E", "T-1", 0, false),
                        new DeliveryInput.Entry("E", "T-9", mw(-1), new BigDecimal("0.001"), false),
                        entry("F", "T-4", 1, false)),
                mw(-1));
        String qualified = "units[0].qualified[0].";
        assertThat(catchThrowableOfType(Refusal.class, () -> Delivery.assess(input))
                        .faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "awardedExistingMw",
                        "auctions[2].id",
                        "auctions[2].pack.curves",
                        "units[0].commissioned.mw",
                        qualified + "auction",
                        qualified + "existingMw",
                        qualified + "totalMw",
                        qualified + "grossExistingMw",
                        qualified + "grossFactor",
                        qualified + "increaseTolerance",
                        qualified + "maximumCapacityDurationYears",
                        "units[0].qualified[1].totalMw",
                        "units[0].technologyClass",
                        "units[1].id",
                        "units[1].commissioned.maxOnTimeHours",
                        "entries[0].auction",
                        "entries[0].mw",
                        "entries[1].id",
                        "entries[1].auction",
                        "entries[1].mw",
                        "entries[1].price");
        assertThat(new DeliveryInput(CodeVersion.latest(), AUCTIONS, List.of(), List.of(), mw(0)).faults())
                .extracting(Fault::path)
                .containsExactly("entries");
    }

    @ParameterizedTest
    @CsvSource({"BASELINE, false, 0", "BASELINE, true, 1", "CMC_12_21_PROPOSED, false, 1"})
    void theOnTimeIsNeededOnlyWhereTheCurveIsUsed(CodeVersion version, boolean changed, int faults) {
        BuiltUnit store =
                unit("U", 1, qualified("T-4", 0, 1, 0, "0").with(new BuiltUnit.BuiltAs("Store", false, changed)));
        assertThat(new DeliveryInput(version, AUCTIONS, List.of(store), List.of(entry("E", "T-4", 1, false)), mw(0))
                        .faults())
                .hasSize(faults);
    }

    /** 50 MW × 0.9 = 45. A year with 60 MW awarded keeps 45 and loses 15. One with 100 MW is below half, and loses all. */
    @Test
    void anAwardIsChargedOnceOnItsWorstYear() {
        List<BuiltUnit> built = List.of(unit("U", 50, qualified("T-4", 0, 120, 0, "0")));
        List<EntryResult> years = Stream.of(45, 100, 60)
                .map(awarded -> assess(CodeVersion.CMC_03_25, 0, built, entry("E", "T-4", awarded, true))
                        .entries()
                        .get(0))
                .toList();
        RateSchedule rates = new RateSchedule(List.of(new RateSchedule.Rate(null, BigDecimal.ONE, BigDecimal.TEN)));

        Termination termination = Termination.of(years, rates, LocalDate.of(2030, 3, 31));

        assertThat(termination.terminated()).isEqualTo(mw(100));
        assertThat(termination.charge().value()).isEqualByComparingTo("1000");
        assertThat(termination.working())
                .extracting(Step::result)
                .containsExactly("45.000 MW", "45%", "0.000 MW", "€1,000.00");
    }

    @ParameterizedTest
    @CsvSource({"CMC_08_22, false", "CMC_03_25, true"})
    void awardedExistingCapacitySetsTwoYearsApartOnlyBeforeCmc0325(CodeVersion version, boolean alike) {
        DeliveryInput none =
                new DeliveryInput(version, AUCTIONS, List.of(), List.of(entry("E", "T-4", 1, false)), mw(0));

        assertThat(none.assessesLike(new DeliveryInput(version, AUCTIONS, List.of(), none.entries(), mw(6))))
                .isEqualTo(alike);
        assertThat(none.assessesLike(new DeliveryInput(version, AUCTIONS, List.of(), List.of(), mw(0))))
                .isFalse();
    }

    @Test
    void theGrossFactorIsTheGrossCapacityOverTheInitial() {
        assertThat(BuiltUnit.Qualified.grossFactor(mw(178), mw(200))).isEqualTo(Rational.of(new BigDecimal("0.89")));
        assertThat(BuiltUnit.Qualified.grossFactor(mw(0), mw(0))).isEqualTo(Rational.ZERO);
    }

    private static Delivery assess(
            CodeVersion version, int awardedExisting, List<BuiltUnit> units, DeliveryInput.Entry... entries) {
        return Delivery.assess(new DeliveryInput(version, AUCTIONS, units, List.of(entries), mw(awardedExisting)));
    }

    private static DeliveryInput.Entry entry(String id, String auction, int awarded, boolean longStopReached) {
        return new DeliveryInput.Entry(id, auction, mw(awarded), BigDecimal.ONE, longStopReached);
    }

    private static BuiltUnit unit(String id, int built, BuiltUnit.Qualified... qualified) {
        return new BuiltUnit(id, false, Size.of(mw(built)), List.of(qualified));
    }

    private static BuiltUnit.Qualified qualified(
            String auction, int existing, int total, int grossExisting, String tolerance) {
        return new BuiltUnit.Qualified(
                auction,
                new BuiltUnit.BuiltAs("Gas", true, false),
                mw(existing),
                mw(total),
                mw(grossExisting),
                Rational.of(new BigDecimal("0.7")),
                new BigDecimal(tolerance),
                50);
    }

    private static Megawatts mw(int whole) {
        return Megawatts.of("" + whole);
    }
}

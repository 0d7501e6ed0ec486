package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Books} has the notation. */
class ReportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A 0 9        | - 10:10                 | NONE    | 0
        A 3 9        | - 10:10                 | MINIMUM | 3
        A 3 9        | A 10:2; - 20:8          | MINIMUM | 1
        A 3 9        | A 10:3; - 20:7          | MINIMUM | 0
        A 3 9        | A 10:4; - 20:6          | NONE    | 0
        A 3 9        | - 10:10; A 20:4         | MINIMUM | 0
        A 3 3        | - 10:10; A 20:4f        | MINIMUM | 0
        A 4 3        | - 10:10; A 20:4f        | MAXIMUM | 1
        A 0 3        | A 10:4; - 20:10         | MAXIMUM | 0
        A 0 9; B 0 3 | B 10:4; - 20:10         | NONE    | 0
        """)
    void anAreaNamesTheLimitThatHeldIt(String areas, String offers, AreaResult.Binding binding, long shortfall) {
        ClearingResult result = run(areas, offers);
        assertThat(result.areas().get(0).binding()).isEqualTo(binding);
        assertThat(result.areas().get(0).shortfall()).isEqualTo(new Megawatts(shortfall));
        assertThat(result.shortfall().step().inputs()).hasSize(Long.signum(shortfall));
    }

    @Test
    void pairsComeByUnitWithTheReasonsOfAProvenOutcome() {
        assertThat(run("", "- 30:5; - 10:10").pairs())
                .extracting(pair -> pair.offer().unit(), PairResult::reason)
                .containsExactly(tuple("U0", Reason.ABOVE_CURVE), tuple("U1", Reason.IN_MERIT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        - 10:4; - 20:9f  | starts at 0.004 MW | 0
        - 10:20f         | starts at 0.000 MW | 0
        - 100:4          | starts at 0.000 MW | 0
        - 99.99:4        | starts at 0.000 MW | 1
        - 101:4          | No pair is priced  | 0
        """)
    void theClearingPriceSaysWhereItsPairStartsAndWarnsOfAGap(String offers, String working, int warnings) {
        ClearingResult result = run("", offers);
        assertThat(result.clearingPrice().step().reasoning()).contains(working);
        assertThat(result.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"5, B", "6, A"})
    void aRequirementAboveAMaximumNamesTheTighterArea(int inner, String named) {
        assertThat(run("A 0 5; B 9 " + inner + " A", "- 10:20f").warnings())
                .singleElement()
                .asString()
                .contains("Net Maximum Quantity of " + named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A 3 9 | 1 | 3 |
        A 3 9 | 0 | 3 | Pair 1 of U2
        A 1 9 | 1 | 3 | Pair 1 of U2
        A 3 4 | 1 | 3 |
        """)
    void theCheckerLetsAnExemptPairClearOnlyForAnAreaThatNeedsIt(String area, long oneYear, long exempt, String named) {
        AuctionInput input = Books.input(10, area, "- 10:10; A 20:1; *A 30:3y; - 40:5");
        assertThat(OutcomeCheck.breaches(
                        input,
                        Map.of(
                                "U0",
                                List.of(new Megawatts(10)),
                                "U1",
                                List.of(new Megawatts(oneYear)),
                                "U2",
                                List.of(new Megawatts(exempt)))))
                .hasSize(named == null ? 0 : 1)
                .allMatch(breach ->
                        breach.clause().equals("F.8.4.4(f)") && breach.message().startsWith(named));
    }

    @Test
    void theCheckerReadsAResultsPairs() {
        assertThat(OutcomeCheck.breaches(
                        Books.input(10, "A 0 3", "A 10:4"),
                        run("A 0 9", "A 10:4").pairs()))
                .extracting(Fault::clause)
                .containsExactly("F.8.4.4(e)(ii)");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, at least two points", "2, 0, a point above 0 MW", "1001, 1, '1,000 points'"})
    void anUnusableCurveIsRefused(int points, long step, String fault) {
        DemandCurve curve = new DemandCurve(IntStream.range(0, points)
                .mapToObj(i -> new DemandCurve.Point(new Megawatts(i * step), BigDecimal.TEN))
                .toList());
        assertThat(with(curve, null, List.of()).faults())
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void moreThanFourMillionMegawattsAreRefused() {
        assertThat(Books.input(1, "", "- 1:100000000; ".repeat(40) + "- 1:1").faults())
                .singleElement()
                .asString()
                .contains("4,000,000");
    }

    /** At £5 to the euro, £10.00 and £10.01 are both €2.00. A rate of 11 is refused, and converts nothing. */
    @ParameterizedTest
    @CsvSource({"5, 10.01, is the same in euro as", "5, 10, follows", "11, 10, The exchange rate"})
    void sterlingPricesMustRiseInEuro(BigDecimal rate, BigDecimal second, String fault) {
        Offer offer = new Offer(
                "U",
                null,
                Currency.GBP,
                false,
                false,
                List.of(
                        new Offer.Pair(BigDecimal.TEN, new Megawatts(1), true, 1),
                        new Offer.Pair(second, new Megawatts(1), true, 1)));
        assertThat(with(Books.input(1, "", "").demandCurve(), rate, List.of(offer))
                        .faults())
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aTimeLimitRunsFromItsOwnStart() {
        AtomicLong now = new AtomicLong(100);
        Supervisor limited = Supervisor.NONE.limitedTo(Duration.ofNanos(2), now::getAndIncrement);
        assertThat(List.of(limited.report(null), limited.report(null)))
                .containsExactly(Supervisor.Order.CONTINUE, Supervisor.Order.TIME_IS_UP);
    }

    private static AuctionInput with(DemandCurve curve, BigDecimal rate, List<Offer> offers) {
        return new AuctionInput(CodeVersion.latest(), curve, BigDecimal.ZERO, "", rate, List.of(), offers);
    }

    private static ClearingResult run(String areas, String offers) {
        return Clearing.run(Books.input(10, areas, offers), Supervisor.NONE);
    }
}

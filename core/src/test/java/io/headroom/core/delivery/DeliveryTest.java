package io.headroom.core.delivery;

import static io.headroom.core.derating.Curves.band;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The curve gives 0.9 up to 0.1 MW, 0.6 up to 0.2 MW, and 0.5 above that: small, so that every kW can be tried. */
class DeliveryTest {
    private static final DeRatingPack PACK = new DeRatingPack(
            List.of(new DeRatingCurve(
                    "Gas", List.of(), null, List.of(band("0.1", "0.9"), band("0.2", "0.6"), band(null, "0.5")))),
            List.of(new ArhlBand(new BigDecimal(100), BigDecimal.ZERO), new ArhlBand(null, BigDecimal.ONE)),
            List.of());

    /** 90% of 100 kW is 90 kW, which 100 kW just gives. From 101 kW the factor falls, and it takes 150 kW. */
    @ParameterizedTest
    @CsvSource({"0, 100", "99, 100", "101, 150", "149, 150"})
    void theSizeThatWouldReachALevelIsFoundBandByBand(int built, int wanted) {
        assertThat(Reach.of(input(CodeVersion.latest(), List.of(unit("U", built)), 100)))
                .last()
                .extracting(Reach::level, Reach::size)
                .containsExactly(Completion.SUBSTANTIAL, new Megawatts(wanted));
    }

    @Property(seed = "6", tries = 150)
    void noSmallerSizeWouldReachIt(
            @ForAll CodeVersion version,
            @ForAll @IntRange(max = 250) int built,
            @ForAll @IntRange(max = 60) int other,
            @ForAll @IntRange(min = 1, max = 90) int first,
            @ForAll @IntRange(min = 1, max = 90) int second) {
        List<Reach> reaches = Reach.of(input(version, List.of(unit("U", built), unit("V", other)), first, second));
        for (int entry = 0; entry < 2; entry++) {
            for (Completion level : List.of(Completion.MINIMUM, Completion.SUBSTANTIAL)) {
                int least = built;
                while (Delivery.assess(input(version, List.of(unit("U", least), unit("V", other)), first, second))
                                .entries()
                                .get(entry)
                                .completion()
                                .value()
                                .percent()
                        < level.percent()) {
                    least++;
                }
                String id = "E" + entry;
                assertThat(reaches.stream()
                                .filter(reach -> reach.entry().equals(id)
                                        && reach.level() == level
                                        && reach.unit().equals("U"))
                                .map(Reach::size))
                        .containsExactlyElementsOf(least == built ? List.of() : List.of(new Megawatts(least)));
            }
        }
    }

    @Test
    void aFactorOfZeroReachesNothingAndDividesNothing() {
        Size limited = new Size(
                new Megawatts(100),
                null,
                List.of(new RunHourLimit(1, BigDecimal.TEN, RunHourLimit.Basis.PER_YEAR)),
                null);
        BuiltUnit onCurve = new BuiltUnit("U", false, limited, List.of(qualified("0")));
        assertThat(Reach.of(input(CodeVersion.latest(), List.of(onCurve), 70)))
                .hasSize(2)
                .allMatch(reach -> reach.size() == null);
        // With a tolerance it keeps its gross factor of 0.7, and is complete.
        Delivery tolerant = Delivery.assess(input(
                CodeVersion.latest(), List.of(new BuiltUnit("U", false, limited, List.of(qualified("0.05")))), 70));
        assertThat(tolerant.entries().get(0).completion().value()).isEqualTo(Completion.SUBSTANTIAL);
        assertThat(tolerant.commissionedCapacity().step().bound()).startsWith("Held at the Initial Capacity");
    }

    /** 90 kW against 100, 60 and 40: 90%, then 90 ÷ 160 = 56.25% but with nothing left that is built, then 45%. */
    @Test
    void atTheLongStopDateAnEntryIsKeptReducedOrTerminated() {
        List<EntryResult> entries = Delivery.assess(input(CodeVersion.latest(), List.of(unit("U", 100)), 100, 60, 40))
                .entries();
        assertThat(entries)
                .extracting(
                        Fate::of,
                        entry -> Fate.remaining(entry).value().kilowatts(),
                        entry -> Fate.terminated(entry).kilowatts(),
                        entry -> entry.built().kilowatts())
                .containsExactly(
                        tuple(Fate.KEPT, 100L, 0L, 90L),
                        tuple(Fate.TERMINATED, 0L, 60L, 0L),
                        tuple(Fate.TERMINATED, 0L, 40L, 0L));
    }

    /** 270.008 ÷ 300.009 is 0.89999967. */
    @Test
    void aProportionThatOnlyRoundsToNinetyIsNotSubstantial() {
        Delivery delivery = Delivery.assess(input(CodeVersion.latest(), List.of(unit("U", 540_016)), 300_009));
        assertThat(delivery.entries().get(0).reportedProportion()).isEqualByComparingTo("0.9");
        assertThat(delivery.entries().get(0).completion().value()).isEqualTo(Completion.MINIMUM);
        assertThat(delivery.warnings()).singleElement().asString().contains("rounds to 90%");
    }

    @Test
    void theDefaultDatesEndAMonthAndEighteenMonthsIn() {
        assertThat(Fate.defaultLongStop(new CapacityYear(2029), false)).isEqualTo("2029-10-31T23:00");
        assertThat(Fate.defaultLongStop(new CapacityYear(2029), true)).isEqualTo("2031-03-31T23:00");
    }

    @ParameterizedTest
    @CsvSource({"2029-09-30, 25.00, 50.00", "2029-10-01, 75.00, 100.00"})
    void aRateAppliesFromItsOwnDate(LocalDate day, BigDecimal security, BigDecimal charge) {
        RateSchedule rates = new RateSchedule(List.of(
                new RateSchedule.Rate(null, new BigDecimal(10), new BigDecimal(20)),
                new RateSchedule.Rate(LocalDate.of(2029, 10, 1), new BigDecimal(30), new BigDecimal(40))));
        assertThat(rates.security(Megawatts.of("2.5"), day).value()).isEqualTo(security);
        assertThat(rates.terminationCharge(Megawatts.of("2.5"), day).value()).isEqualTo(charge);
    }

    private static DeliveryInput input(CodeVersion version, List<BuiltUnit> units, int... entryKilowatts) {
        return new DeliveryInput(
                version,
                List.of(new DeliveryInput.Awarding("T-4", Instant.EPOCH, PACK)),
                units,
                IntStream.range(0, entryKilowatts.length)
                        .mapToObj(i -> new DeliveryInput.Entry(
                                "E" + i, "T-4", new Megawatts(entryKilowatts[i]), new BigDecimal(i), false))
                        .toList(),
                Megawatts.ZERO);
    }

    private static BuiltUnit unit(String id, int kilowatts) {
        return new BuiltUnit(id, false, Size.of(new Megawatts(kilowatts)), List.of(qualified("0")));
    }

    private static BuiltUnit.Qualified qualified(String tolerance) {
        return new BuiltUnit.Qualified(
                "T-4",
                new BuiltUnit.BuiltAs("Gas", true, false),
                Megawatts.ZERO,
                Megawatts.of("1"),
                Megawatts.ZERO,
                Rational.of(new BigDecimal("0.7")),
                new BigDecimal(tolerance),
                1);
    }
}

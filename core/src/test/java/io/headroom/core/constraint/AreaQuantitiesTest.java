package io.headroom.core.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AreaQuantitiesTest {
    private static final List<Contribution> UNITS =
            List.of(unit("A", "1", 30, 50, 20), unit("B", "2", 0, 10, 0), unit("Away", "9", 500, 500, 500));

    /** F.4.1.1(a) to (g), then F.8.2.1(b): 100 − 15, 130 − 15, 50 + 10, 85 − 60, 30, 85 − 30, 20, 85 − 20, 115 − 20. */
    @Test
    void eachQuantityFollowsItsClause() {
        Quantities area =
                of(area("North", null, "12", 100, 130, 15)).determine().get(0);
        assertThat(area.working())
                .extracting(step -> step.clause() + " " + step.result().replace(".000 MW", ""))
                .containsExactly(
                        "F.4.1.1(a) 85",
                        "F.4.1.1(g) 115",
                        "F.4.1.1(b) 60",
                        "F.4.1.1(c) 25",
                        "F.4.1.1(d) 30",
                        "F.4.1.1(e) 55",
                        "F.4.1.1(f) 20",
                        "F.8.2.1(b)(i) 65",
                        "F.8.2.1(b)(i2) 95");
        assertThat(area.qualifiedNew()).isEqualTo(mw(30));
        assertThat(area.required().step().name()).isEqualTo("Required Quantity");
        assertThat(area.awarded().step().inputs()).extracting(Step::name).containsExactly("A");
        assertThat(area.awarded().step().reasoning()).startsWith("The sum over");
        assertThat(area.constraint().level()).isEqualTo(1);
        assertThat(of(area.constraint()).awardedIn(area.constraint())).isEqualTo(mw(20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20 | 20 | 0  |",
                "10 | 50 | 11 | nothing is required",
                "10 | 19 | 0  | nothing more can clear",
                "10 | 10 | 11 | nothing is required;nothing can clear"
            })
    void whatIsOddIsWarnedOf(int minimum, int maximum, int apart, String endings) {
        assertThat(of(area("North", null, "12", minimum, maximum, apart))
                        .determine()
                        .get(0)
                        .warnings())
                .extracting(warning -> warning.message().replaceFirst(".*, so (.*)\\.", "$1"))
                .containsExactly(endings == null ? new String[0] : endings.split(";"));
    }

    /** The Level 2 areas require 25 + 15 = 40, may take 60 + 40 = 100, and hold 20 awarded. */
    @ParameterizedTest
    @CsvSource({"40,", "100,", "39, F.4.1.8D(b)", "19, F.4.1.8D(a) F.4.1.8D(b)", "101, F.4.1.8D(c)"})
    void aNoticeMustLeaveTheAreasConsistent(int adjusted, String clauses) {
        Constraints areas = of(
                area("West", "North", "1", 25, 60, 0),
                area("East", "North", "2", 15, 40, 0),
                area("North", null, "12", 100, 100, 0).adjusted(new Adjustment(null, mw(adjusted))));
        assertThat(areas.faults())
                .allMatch(fault -> fault.path().equals("constraints[2].adjustedMaximumMw"))
                .extracting(Fault::clause)
                .containsExactly(clauses == null ? new String[0] : clauses.split(" "));
    }

    @Test
    void theInnerMaximaMustReachTheMinimumOnlyWhereTheyCoverTheArea() {
        Constraint north = area("North", null, "12", 101, 200, 0);
        assertThat(of(north, area("West", "North", "1", 0, 60, 0)).faults()).isEmpty();
        assertThat(catchThrowableOfType(
                                Refusal.class,
                                of(north, area("West", "North", "1", 0, 60, 0), area("East", "North", "2", 0, 40, 0))
                                        ::determine)
                        .faults())
                .containsExactly(
                        new Fault(
                                "C.2.2.2(e)",
                                "constraints[0].minimumMw",
                                "The Level 2 areas cover all of North, but their maxima sum to 100.000 MW (West 60.000, East 40.000), less than its minimum of 101.000 MW"));
    }

    @Test
    void everyAmountOutOfRangeIsNamed() {
        Constraints faulty = new Constraints(
                CodeVersion.latest(),
                List.of(
                        area("A", null, "1", -1, 1_000_001, -1).adjusted(new Adjustment(mw(-1), mw(1_000_001))),
                        area("B", null, "2", 2, 1, 0),
                        new Constraint("C", null, List.of("3"), mw(0), null, mw(0), Adjustment.NONE)),
                List.of(unit("U", "9", -1, -2, -1), unit("U", "9", 2, 1, 0)));
        assertThat(faulty.faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "constraints[0].minimumMw",
                        "constraints[0].maximumMw",
                        "constraints[0].nonParticipatingMw",
                        "constraints[0].adjustedRequiredMw",
                        "constraints[0].adjustedMaximumMw",
                        "constraints[1].maximumMw",
                        "constraints[2].maximumMw",
                        "units[0].grossExistingMw",
                        "units[0].grossTotalMw",
                        "units[0].awardedMw",
                        "units[1].id",
                        "units[1].grossTotalMw");
    }

    @ParameterizedTest
    @CsvSource({"1abcdefgh, 'g, h'", "1abcdefghij, h and 2 more"})
    void aLongListOfStrayNodesIsCutShort(String nodes, String ending) {
        assertThat(of(area("North", null, "12", 0, 50, 0), area("West", "North", nodes, 0, 50, 0))
                        .faults())
                .singleElement()
                .matches(fault -> fault.message().endsWith(ending));
    }

    @Test
    void combinedUnitsLieInOneSetOfAreas() {
        List<Constraint> areas = List.of(
                area("North", null, "12", 0, 1, 0),
                area("West", "North", "1", 0, 1, 0),
                area("South", null, "3", 0, 1, 0));
        assertThat(Constraint.straddled("CMU", List.of("1", "2"), areas))
                .singleElement()
                .matches(fault -> fault.message().endsWith("in West"));
    }

    private static Constraints of(Constraint... areas) {
        return new Constraints(CodeVersion.latest(), List.of(areas), UNITS);
    }

    /** Each character is a node. */
    private static Constraint area(
            String name, String within, String nodes, int minimum, int maximum, int nonParticipating) {
        return new Constraint(
                name,
                within,
                nodes.chars().mapToObj(Character::toString).toList(),
                mw(minimum),
                mw(maximum),
                mw(nonParticipating),
                Adjustment.NONE);
    }

    private static Contribution unit(String id, String node, int existing, int total, int awarded) {
        return new Contribution(id, node, mw(existing), mw(total), mw(awarded));
    }

    private static Megawatts mw(int whole) {
        return Megawatts.of("" + whole);
    }
}

package io.headroom.core.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
    private static final List<Contribution> UNITS = List.of(
            new Contribution("GU_1", "A", mw(100), mw(150), mw(60)),
            new Contribution("GU_2", "Elsewhere", mw(9), mw(9), mw(9)));

    @Test
    void thereAreNoMaximaBeforeCmc0822() {
        Constraint area = area("Whole", null, 200, 10, "A").adjusted(new Adjustment(null, mw(0)));
        Quantities quantities = new Constraints(CodeVersion.CMC_11_22, List.of(area), UNITS)
                .determine()
                .get(0);
        assertThat(quantities.netMaximum()).isNull();
        assertThat(quantities.netRequired().value()).isEqualTo(mw(140));
    }

    @Test
    void aNoticeShowsInTheWorkingWithWhatItReplaced() {
        Quantities quantities = determine(area("Whole", null, 200, 300, "A").adjusted(new Adjustment(null, mw(60))))
                .get(0);
        assertThat(quantities.maximum().step().inputs())
                .extracting(Step::result)
                .containsExactly("300.000 MW");
        assertThat(quantities.netMaximum().step().restsOn()).containsExactly(Assumption.A9);
        assertThat(quantities.netMaximum().value()).isEqualTo(Megawatts.ZERO);
        assertThat(quantities.warnings())
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .contains("60.000 MW is below the Required Quantity of 200.000 MW");
    }

    @Test
    void aNoticeIsCheckedOnlyInItsOwnLevelOneArea() {
        // The inner maximum is short of the outer one, which only a notice on one of the two would refuse.
        Constraint outer = area("Outer", null, 0, 500, "A");
        Constraint inner = area("Inner", "Outer", 0, 50, "A");
        assertThat(determine(outer, inner, area("Other", null, 0, 100, "B").adjusted(new Adjustment(null, mw(0)))))
                .hasSize(3);
        assertThat(faults(outer.adjusted(new Adjustment(null, mw(400))), inner))
                .extracting(Fault::clause)
                .containsExactly("F.4.1.8D(c)");
    }

    @Test
    void innerRequirementsThatCannotAllBeMetAreWarnedOf() {
        assertThat(determine(area("Outer", null, 0, 200, "A", "B"), area("Inner", "Outer", 500, 600, "A"))
                        .get(0)
                        .warnings())
                .extracting(Warning::message)
                .containsExactly(
                        "Its Level 2 areas require 500.000 MW, more than its Maximum Quantity of 200.000 MW, so one of them must fall short.");
    }

    @Test
    void everyFaultOfNestingIsNamed() {
        assertThat(faults(
                        area("One", null, 0, 9, "A", "B"),
                        area("Two", "One", 0, 9, "A"),
                        area("Three", "Two", 0, 9, "B"),
                        area("Lost", "Nowhere", 0, 9, "C"),
                        area("One", null, 0, 9)))
                .extracting(Fault::clause, Fault::path)
                .containsExactlyInAnyOrder(
                        tuple("C.2.2.2(d)", "constraints[2].within"),
                        tuple("C.2.2.2(d)", "constraints[3].within"),
                        tuple("C.2.2.2(a)", "constraints[4].name"),
                        tuple("C.2.2.2(b)", "constraints[4].nodes"));
    }

    private static List<Quantities> determine(Constraint... areas) {
        return new Constraints(CodeVersion.latest(), List.of(areas), UNITS).determine();
    }

    private static List<Fault> faults(Constraint... areas) {
        return new Constraints(CodeVersion.latest(), List.of(areas), UNITS).faults();
    }

    private static Constraint area(String name, String within, int minimum, int maximum, String... nodes) {
        return new Constraint(name, within, List.of(nodes), mw(minimum), mw(maximum), Megawatts.ZERO, Adjustment.NONE);
    }

    private static Megawatts mw(int megawatts) {
        return new Megawatts(megawatts * 1000L);
    }
}

package io.headroom.core.working;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivergenceTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000.500 MW | 2,200.000 MW | +1,199.500 MW",
                "89% | 91.2% | +2.2 points",
                "€50.00 | €20.50 | -€29.50",
                "Kept | 3 |",
                "3 | Kept |"
            })
    void theChangeHasItsSignAndUnit(String first, String second, String change) {
        assertThat(between(List.of(step("Figure", first, null, "One")), List.of(step("Figure", second, null, "Other"))))
                .containsExactly(new Divergence(
                        "U",
                        "Figure",
                        first,
                        second,
                        change,
                        List.of(new Divergence.Cause("", "Figure", "One", "Other"))));
    }

    @Test
    void theCauseIsTheDeepestStepThatDiffers() {
        Step same = step("Size", "50", "E.8.2.3", "As given");
        List<Divergence> found = between(
                List.of(
                        same,
                        step("Capacity", "44", "G.3.1.4A", "50 × 0.88", same, step("Factor", "0.88", null, "Gross"))),
                List.of(
                        same,
                        step(
                                "Capacity",
                                "45",
                                "G.3.1.3",
                                "50 × 0.9",
                                same,
                                step("Factor", "0.9", null, "The curve's"))));
        assertThat(found).singleElement().satisfies(divergence -> {
            assertThat(divergence.causes())
                    .containsExactly(new Divergence.Cause("G.3.1.4A and G.3.1.3", "Factor", "Gross", "The curve's"));
            assertThat(divergence.clauses()).isEqualTo("G.3.1.4A and G.3.1.3");
        });
    }

    @Test
    void aCitedFigureIsTracedToItsOwnWorkingAndOtherInputsAreACause() {
        Step decoy = step("Part", "7", "X", "Another unit's");
        List<Divergence> found = between(
                List.of(
                        step("Total", "1", null, "Alone", step("Part", "1", null, null)),
                        step("Holder", "0", null, "", decoy, step("Part", "1", "A", "Deep one"))),
                List.of(
                        step(
                                "Total",
                                "5",
                                null,
                                "With more",
                                step("Part", "2", null, null),
                                step("More", "3", null, null)),
                        step(
                                "Holder",
                                "0",
                                null,
                                "",
                                step("Twin", "2", "X", "Not it"),
                                step("Part", "2", null, "Deep two"))));
        assertThat(found.get(0).causes())
                .containsExactly(
                        new Divergence.Cause("A", "Part", "Deep one", "Deep two"),
                        new Divergence.Cause("", "Total", "Alone", "With more"));
        assertThat(found.get(0).clauses()).isEqualTo("A");
    }

    @Test
    void aFigureOfOneCalculationAloneIsSetAgainstNone() {
        assertThat(between(
                        List.of(step("Old", "1", null, null)),
                        List.of(step("Maximum", "9 MW", "F.4.1.1(g)", "10 − 1"))))
                .containsExactly(
                        new Divergence(
                                "U", "Old", "1", "None", null, List.of(new Divergence.Cause("", "Old", "1", "None"))),
                        new Divergence(
                                "U",
                                "Maximum",
                                "None",
                                "9 MW",
                                null,
                                List.of(new Divergence.Cause("F.4.1.1(g)", "Maximum", "None", "10 − 1"))));
    }

    private static List<Divergence> between(List<Step> first, List<Step> second) {
        return Divergence.between(Map.of("U", first), Map.of("U", second));
    }

    private static Step step(String name, String result, String clause, String reasoning, Step... inputs) {
        return new Step(name, result, clause, reasoning, null, List.of(), List.of(inputs));
    }
}

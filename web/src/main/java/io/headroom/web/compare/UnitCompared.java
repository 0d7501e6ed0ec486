package io.headroom.web.compare;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Divergence;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.persistence.unit.MarketUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One unit under both versions.
 *
 * @param headlines its chief figures, whether or not they differ
 * @param unfit why it cannot be worked out under one of them, if it cannot
 */
public record UnitCompared(
        MarketUnit unit, List<Headline> headlines, List<Divergence> differences, List<String> unfit) {
    public record Headline(String name, String first, String second) {}

    /** Each side gives its figures by subject. */
    static UnitCompared of(
            MarketUnit unit,
            CodeVersion first,
            CodeVersion second,
            Function<CodeVersion, Map<String, List<Step>>> figures,
            Function<List<Step>, List<Step>> chief) {
        try {
            Map<String, List<Step>> one = figures.apply(first);
            Map<String, List<Step>> other = figures.apply(second);
            List<Headline> headlines = new ArrayList<>();
            one.forEach((subject, steps) -> {
                List<Step> ones = chief.apply(steps);
                List<Step> others = chief.apply(requireNonNull(other.get(subject)));
                IntStream.range(0, ones.size())
                        .forEach(i -> headlines.add(new Headline(
                                (one.size() > 2 && steps.size() > 1 ? subject + ": " : "")
                                        + ones.get(i).name(),
                                ones.get(i).result(),
                                others.get(i).result())));
            });
            return new UnitCompared(unit, headlines, Divergence.between(one, other), List.of());
        } catch (Refusal refusal) {
            return new UnitCompared(
                    unit,
                    List.of(),
                    List.of(),
                    refusal.faults().stream().map(Fault::withClause).toList());
        }
    }

    public List<Divergence.Cause> causes() {
        return differences.stream()
                .flatMap(row -> row.causes().stream())
                .distinct()
                .toList();
    }
}

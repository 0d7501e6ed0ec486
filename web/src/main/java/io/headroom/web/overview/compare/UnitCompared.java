package io.headroom.web.overview.compare;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Divergence;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.persistence.registration.unit.MarketUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One unit's figures under two versions of the Code, and the differences between them.
 *
 * @param headlines the unit's main figures, whether or not they differ
 * @param unfit the reasons why the unit cannot be calculated under one of the versions; empty if it can be
 */
public record UnitCompared(
        MarketUnit unit, List<Headline> headlines, List<Divergence> differences, List<String> unfit) {
    public record Headline(String name, String first, String second) {}

    /**
     * A unit's figures under one version.
     *
     * @param working every figure, grouped by what it is about
     * @param headlines the main figures, keyed by the name that the page gives them
     */
    record Side(Map<String, List<Step>> working, Map<String, Step> headlines) {}

    static UnitCompared of(MarketUnit unit, CodeVersion first, CodeVersion second, Function<CodeVersion, Side> under) {
        try {
            Side one = under.apply(first);
            Side other = under.apply(second);
            List<Headline> headlines = one.headlines().entrySet().stream()
                    .map(figure -> new Headline(
                            figure.getKey(),
                            figure.getValue().result(),
                            requireNonNull(other.headlines().get(figure.getKey()))
                                    .result()))
                    .toList();
            return new UnitCompared(unit, headlines, Divergence.between(one.working(), other.working()), List.of());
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

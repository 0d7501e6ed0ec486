package io.headroom.core.working;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Decimals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure that differs between two calculations of the same input, such as under two versions of the Code, with the
 * steps that cause the difference.
 *
 * @param change the difference, with its sign and unit; null if the figure is not a number
 * @param causes the steps at which the two workings first differ
 */
public record Divergence(
        String subject,
        String figure,
        String first,
        String second,
        @Nullable String change,
        List<Cause> causes) {
    private static final String ABSENT = "None";
    private static final Pattern NUMBER = Pattern.compile("(€?)(-?[\\d,]+(?:\\.\\d+)?)(%| MW)?");

    /**
     * A step that causes the difference, with its reasoning in each calculation. The clause is the step's own, or else
     * that of the nearest enclosing step that has a clause.
     */
    public record Cause(String clause, String step, String first, String second) {}

    /**
     * Finds the figures that differ between two calculations. Each map holds figures by subject, such as a unit or an
     * entry. Figures are matched by name.
     */
    public static List<Divergence> between(Map<String, List<Step>> first, Map<String, List<Step>> second) {
        return first.keySet().stream()
                .flatMap(subject -> new Tracer(subject, first, second).divergences())
                .toList();
    }

    public String clauses() {
        return causes.stream()
                .map(Cause::clause)
                .filter(clause -> !clause.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private record Tracer(String subject, Map<String, List<Step>> first, Map<String, List<Step>> second) {
        Stream<Divergence> divergences() {
            Map<String, Step> ones = byName(own(first));
            Map<String, Step> others = byName(own(second));
            return Stream.concat(ones.keySet().stream(), others.keySet().stream())
                    .distinct()
                    .flatMap(name -> Stream.ofNullable(of(name, ones.get(name), others.get(name))));
        }

        private List<Step> own(Map<String, List<Step>> figures) {
            return figures.getOrDefault(subject, List.of());
        }

        private @Nullable Divergence of(String name, @Nullable Step one, @Nullable Step other) {
            if (one == null || other == null) {
                Step only = requireNonNullElse(one, other);
                return new Divergence(
                        subject,
                        name,
                        one == null ? ABSENT : only.result(),
                        other == null ? ABSENT : only.result(),
                        null,
                        List.of(new Cause(
                                requireNonNullElse(only.clause(), ""),
                                name,
                                one == null ? ABSENT : reasoning(only),
                                other == null ? ABSENT : reasoning(only))));
            }
            return one.result().equals(other.result())
                    ? null
                    : new Divergence(
                            subject,
                            name,
                            one.result(),
                            other.result(),
                            changeOf(one.result(), other.result()),
                            causes(one, other, "").distinct().toList());
        }

        /**
         * Traces a difference to its causes. A step is a cause if it has different inputs in the two calculations, or
         * if its inputs agree and its result still differs.
         */
        private Stream<Cause> causes(Step one, Step other, String outerClause) {
            String clause = one.clause() == null && other.clause() == null
                    ? outerClause
                    : Stream.of(one.clause(), other.clause())
                            .filter(Objects::nonNull)
                            .distinct()
                            .collect(Collectors.joining(" and "));
            Map<String, Step> ones = byName(one.inputs());
            Map<String, Step> others = byName(other.inputs());
            List<Cause> deeper = ones.values().stream()
                    .flatMap(input -> Stream.ofNullable(others.get(input.name()))
                            .filter(twin -> !twin.result().equals(input.result()))
                            .flatMap(twin -> causes(inFull(input, first), inFull(twin, second), clause)))
                    .toList();
            return deeper.isEmpty() || !ones.keySet().equals(others.keySet())
                    ? Stream.concat(
                            deeper.stream(), Stream.of(new Cause(clause, one.name(), reasoning(one), reasoning(other))))
                    : deeper.stream();
        }

        /**
         * Finds the full working of a figure that is only cited here. It looks first under the same subject, where the
         * working is most likely to be.
         */
        private Step inFull(Step input, Map<String, List<Step>> figures) {
            return input.reasoning() != null
                    ? input
                    : Stream.concat(Stream.of(own(figures)), figures.values().stream())
                            .flatMap(Tracer::everyStep)
                            .filter(step -> step.reasoning() != null
                                    && step.name().equals(input.name())
                                    && step.result().equals(input.result()))
                            .findFirst()
                            .orElse(input);
        }

        private static Stream<Step> everyStep(List<Step> steps) {
            return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), everyStep(step.inputs())));
        }
    }

    private static Map<String, Step> byName(List<Step> steps) {
        return steps.stream()
                .collect(Collectors.toMap(Step::name, step -> step, (kept, repeated) -> kept, LinkedHashMap::new));
    }

    private static String reasoning(Step step) {
        return requireNonNullElse(step.reasoning(), step.result());
    }

    /**
     * Subtracts two displayed results. A step stores its result only as text, but the text of a named figure is exact.
     */
    private static @Nullable String changeOf(String first, String second) {
        Matcher was = NUMBER.matcher(first);
        Matcher now = NUMBER.matcher(second);
        if (!was.matches() || !now.matches()) {
            return null;
        }
        BigDecimal change = new BigDecimal(now.group(2).replace(",", ""))
                .subtract(new BigDecimal(was.group(2).replace(",", "")));
        return (change.signum() > 0 ? "+" : "-")
                + now.group(1)
                + Decimals.show(change.abs(), change.scale())
                + requireNonNullElse(now.group(3), "").replace("%", " points");
    }
}

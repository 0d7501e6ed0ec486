package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.page.Chart;
import io.headroom.web.platform.text.Digest;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that an uploaded file would make.
 *
 * @param batch where the steps gather their work, or null if each does its own
 * @param sheets further tables by which the user can check the file before it is saved
 * @param more the label of a button that takes in the steps that are held back, or empty. See {@link Matching#MORE}
 */
public record Plan(
        List<PlanStep> steps, @Nullable Batch<?> batch, List<Chart> charts, List<Sheet> sheets, String more) {
    public static Plan of(List<PlanStep> steps) {
        return new Plan(steps, null, List.of(), List.of(), "");
    }

    public static Plan of(List<PlanStep> steps, Batch<?> batch) {
        return new Plan(steps, batch, List.of(), List.of(), "");
    }

    public Plan showing(List<Chart> drawn, List<Sheet> tables) {
        return new Plan(steps, batch, drawn, tables, more);
    }

    public Plan offering(String button) {
        return new Plan(steps, batch, charts, sheets, button);
    }

    public List<PlanStep> changes() {
        return steps.stream().filter(step -> step.work() != null).toList();
    }

    /** Says what will happen, as in "5 units and 300 sites will be added. 2 units will be left unchanged." */
    public String summary() {
        return sentences(effects(), "will be", "will be");
    }

    /** Says what was changed, once the plan has been carried out. */
    String report() {
        return sentences(effects().filter(Effect::changes), "was", "were");
    }

    /** Returns a digest of the steps, to detect whether the plan has changed since the preview. Take it before they are laid out. */
    String revision() {
        return Digest.of(steps.stream()
                .flatMap(PlanStep::withItsParts)
                .map(step -> List.of(
                        step.effect().tag(),
                        step.subject(),
                        step.note(),
                        step.basis(),
                        step.warnings(),
                        step.now().texts(),
                        requireNonNullElse(step.was(), new Cells()).texts()))
                .toList()
                .toString());
    }

    private Stream<Effect> effects() {
        return steps.stream()
                .flatMap(PlanStep::withItsParts)
                .map(PlanStep::effect)
                .filter(effect -> !effect.noun().isEmpty());
    }

    private static String sentences(Stream<Effect> effects, String ofOne, String ofSeveral) {
        Map<String, Map<String, Long>> counts = effects.sorted(Comparator.comparing(effect -> !effect.changes()))
                .collect(Collectors.groupingBy(
                        Effect::outcome,
                        LinkedHashMap::new,
                        Collectors.groupingBy(Effect::noun, LinkedHashMap::new, Collectors.counting())));
        return counts.entrySet().stream()
                .map(outcome -> {
                    List<String> counted = outcome.getValue().entrySet().stream()
                            .map(noun -> count(noun.getValue(), noun.getKey()))
                            .toList();
                    boolean one = counted.size() == 1 && outcome.getValue().containsValue(1L);
                    return String.join(", ", counted).replaceFirst(", (?!.*, )", " and ") + " "
                            + (one ? ofOne : ofSeveral) + " " + outcome.getKey() + ".";
                })
                .collect(Collectors.joining(" "));
    }

    private static String count(long count, String noun) {
        return Decimals.show(new BigDecimal(count)) + " " + (count == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
    }
}

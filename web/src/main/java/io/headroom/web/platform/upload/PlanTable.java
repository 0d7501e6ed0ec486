package io.headroom.web.platform.upload;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.export.Sheet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as the table of its preview: a row for each record, a column for each value that any of them has, and totals of MW. */
public record PlanTable(List<Head> heads, List<Line> lines, int count, boolean hasNotes) {
    private static final int MOST_SHOWN = 1_000;

    /** {@code total} is of every record in the plan, shown or not. It is null unless the column holds MW. */
    public record Head(
            String text, boolean numeric, @Nullable Cell total) {}

    /** {@code was} is empty unless the value changes. */
    public record Cell(String now, String was, boolean numeric) {
        private static Cell of(String now, @Nullable String was, boolean numeric) {
            return was == null || was.equals(now)
                    ? new Cell(now, "", numeric)
                    : new Cell(now.isEmpty() ? "Empty" : now, was.isEmpty() ? "empty" : was, numeric);
        }
    }

    public record Line(PlanStep step, List<Cell> cells) {}

    /** The values of the upload's own columns come first, in their order. Records that change come before the others. */
    static PlanTable of(Plan plan, List<Column> columns) {
        List<PlanStep> steps = plan.steps().stream()
                .sorted(Comparator.comparing(step -> step.work() == null))
                .flatMap(step -> step.withItsParts()
                        .sorted(Comparator.comparing(
                                part -> !part.equals(step) && !part.effect().changes())))
                .toList();
        Map<String, Boolean> numeric = new LinkedHashMap<>();
        steps.stream()
                .flatMap(step -> Stream.concat(Stream.of(step.now()), Stream.ofNullable(step.was())))
                .forEach(cells -> cells.texts()
                        .forEach((heading, text) -> numeric.merge(heading, isFigure(text), Boolean::logicalAnd)));
        columns.stream()
                .filter(column -> !column.numeric())
                .forEach(column -> numeric.replace(column.heading(), false));
        List<Head> heads = Stream.concat(columns.stream().map(Column::heading), numeric.keySet().stream())
                .distinct()
                .filter(numeric::containsKey)
                .map(heading -> new Head(heading, numeric.getOrDefault(heading, false), total(steps, heading)))
                .toList();
        return new PlanTable(
                heads,
                steps.stream().limit(MOST_SHOWN).map(step -> line(step, heads)).toList(),
                steps.size(),
                steps.stream().anyMatch(step -> !step.note().isEmpty()));
    }

    public boolean hasTotals() {
        return heads.stream().anyMatch(head -> head.total() != null);
    }

    private static boolean isFigure(String text) {
        return Sheet.Cell.ofShown(text.replaceFirst("^[€£]", "")).number() != null;
    }

    private static Line line(PlanStep step, List<Head> heads) {
        Map<String, String> now = step.now().texts();
        Map<String, String> was = requireNonNullElse(step.was(), step.now()).texts();
        return new Line(
                step,
                heads.stream()
                        .map(head -> Cell.of(
                                now.getOrDefault(head.text(), ""), was.getOrDefault(head.text(), ""), head.numeric()))
                        .toList());
    }

    private static @Nullable Cell total(List<PlanStep> steps, String heading) {
        Optional<String> was = sum(steps.stream().flatMap(step -> Stream.ofNullable(step.was())), heading);
        return sum(steps.stream().map(PlanStep::now), heading)
                .map(now -> Cell.of(now, was.orElse(null), true))
                .orElse(null);
    }

    private static Optional<String> sum(Stream<Cells> records, String heading) {
        return records.flatMap(cells -> cells.megawatts(heading).stream())
                .reduce(Megawatts::plus)
                .map(Megawatts::toString);
    }
}

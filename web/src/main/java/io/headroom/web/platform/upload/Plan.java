package io.headroom.web.platform.upload;

import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.text.Digest;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that an uploaded file would make, as shown in its preview. Each step's work calls the same actions as the
 * forms do, and must hold IDs, never entities.
 *
 * @param figure the heading of the column that shows each step's figure, or empty if there is none
 * @param totals tables by which the user can reconcile the file before it is saved
 * @param batch where the steps gather their work, or null if each does its own
 */
public record Plan(
        String figure,
        List<Step> steps,
        List<Sheet> totals,
        @Nullable Batch<?> batch) {
    public Plan(String figure, List<Step> steps, List<Sheet> totals) {
        this(figure, steps, totals, null);
    }

    public Plan(String figure, List<Step> steps, Batch<?> batch) {
        this(figure, steps, List.of(), batch);
    }

    public Plan(String figure, List<Step> steps) {
        this(figure, steps, List.of());
    }

    /** What the upload would do to one record. If the work is null, the record is left as it is. */
    public record Step(
            int row,
            String verb,
            String subject,
            String detail,
            String figure,
            @Nullable Runnable work) {
        public static Step unchanged(Row row, String subject, String figure) {
            return new Step(row.number(), "No change", subject, "", figure, null);
        }

        /** Returns this step with more lines of detail. */
        public Step noting(List<String> lines) {
            return new Step(
                    row,
                    verb,
                    subject,
                    Stream.concat(Stream.of(detail), lines.stream()).collect(Collectors.joining("\n")),
                    figure,
                    work);
        }
    }

    public static final String ADD = "Add";
    public static final String CHANGE = "Change";

    public List<Step> changes() {
        return steps.stream().filter(step -> step.work() != null).toList();
    }

    /** Returns at most {@code most} steps to display, with the steps that change something first. In a plan too long to show, those with lines of warning come before the rest. */
    public List<Step> shown(int most) {
        return steps.stream()
                .sorted(Comparator.comparing((Step step) -> step.work() == null)
                        .thenComparing(
                                step -> steps.size() > most && !step.detail().contains("\n")))
                .limit(most)
                .toList();
    }

    /** Counts the steps by verb, as in "Add: 3 · No change: 12". */
    public String summary() {
        return steps.stream()
                .collect(Collectors.groupingBy(Step::verb, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey() + ": " + count.getValue())
                .collect(Collectors.joining(" · "));
    }

    /** Returns a digest of the steps, to detect whether the plan has changed since the preview. */
    String revision() {
        return Digest.of(steps.stream()
                .map(step -> List.of(step.verb(), step.subject(), step.detail(), step.figure()))
                .toList()
                .toString());
    }
}

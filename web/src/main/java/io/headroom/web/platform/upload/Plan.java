package io.headroom.web.platform.upload;

import io.headroom.web.platform.text.Digest;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file would do. Its work calls the same actions as the forms, and holds IDs, never entities.
 *
 * @param figure the heading of the steps' figures, or empty
 */
public record Plan(String figure, List<Step> steps) {
    /** With no work, the record is left as it is. */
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
    }

    public static final String ADD = "Add";
    public static final String CHANGE = "Change";

    public List<Step> changes() {
        return steps.stream().filter(step -> step.work() != null).toList();
    }

    /** Changes first. */
    public List<Step> shown(int most) {
        return steps.stream()
                .sorted(Comparator.comparing(step -> step.work() == null))
                .limit(most)
                .toList();
    }

    /** "Add: 3 · No change: 12". */
    public String summary() {
        return steps.stream()
                .collect(Collectors.groupingBy(Step::verb, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey() + ": " + count.getValue())
                .collect(Collectors.joining(" · "));
    }

    /** Names all that the preview showed. */
    String revision() {
        return Digest.of(steps.stream()
                .map(step -> List.of(step.verb(), step.subject(), step.detail(), step.figure()))
                .toList()
                .toString());
    }
}

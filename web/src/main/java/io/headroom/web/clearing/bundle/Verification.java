package io.headroom.web.clearing.bundle;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What {@code headroom verify} found in a bundle or a receipt.
 *
 * @param facts the digests and the key that a reader can compare with what was published
 * @param ifItAgrees the conclusion, if no check differs and all could be made
 */
public record Verification(
        String title, String subject, Map<String, String> facts, List<Check> checks, String ifItAgrees) {
    /** The verdict of a check. The constants are ordered from best to worst. */
    public enum Finding {
        AGREES,
        /** Nothing is wrong, but the reader should know what the check could not show. */
        WARNS,
        NOT_CONFIRMED,
        DIFFERS
    }

    public record Check(String name, Finding finding, List<String> details) {
        /** Runs a check on a file that is not trusted, in which any part may be missing or out of range. */
        static Check of(String name, Consumer<Findings> check) {
            Findings found = new Findings();
            found.guarded("It", () -> check.accept(found));
            return new Check(name, found.worst(), found.details());
        }
    }

    public Finding finding() {
        return Collections.max(checks.stream().map(Check::finding).toList());
    }

    public String conclusion() {
        return switch (finding()) {
            case AGREES, WARNS -> ifItAgrees;
            case NOT_CONFIRMED -> "Nothing differs, but the " + subject + " could not be confirmed.";
            case DIFFERS -> "The " + subject + " does not agree.";
        };
    }
}

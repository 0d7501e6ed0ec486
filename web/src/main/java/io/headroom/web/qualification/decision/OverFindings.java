package io.headroom.web.qualification.decision;

import io.headroom.core.working.Fault;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.qualification.finding.Finding;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An operator's reason for qualifying a unit in spite of what the checks found.
 *
 * @param seen the keys of the findings that the operator was shown, or null if the reason holds whatever was found
 */
public record OverFindings(@Nullable Set<String> seen, String reason) {
    public static final OverFindings NONE = new OverFindings(Set.of(), "");

    private static final String FIELD = "findingsReason";

    /** Reads the fields of the template tag {@code overFindings}. */
    public static OverFindings read(Form form) {
        return new OverFindings(
                form.value("findings").lines().collect(Collectors.toSet()),
                form.entry(FIELD, "the reason for qualifying it").optionalParagraphs());
    }

    /** A reason that overrides any finding, such as a court order. */
    public static OverFindings any(String reason) {
        return new OverFindings(null, reason);
    }

    List<Fault> faults(List<Finding> findings) {
        if (findings.isEmpty()) {
            return List.of();
        }
        if (reason.isBlank()) {
            return List.of(new Fault(
                    FIELD, "Say why the unit should qualify in spite of " + Formats.of(findings.size(), "finding")));
        }
        return findings.stream()
                .filter(finding -> seen != null && !seen.contains(finding.key()))
                .findFirst()
                .map(finding -> new Fault(
                        FIELD,
                        "The checks found something that was not on your page: " + finding.title()
                                + ". Read the findings, and save again"))
                .stream()
                .toList();
    }
}

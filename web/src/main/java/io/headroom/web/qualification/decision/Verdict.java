package io.headroom.web.qualification.decision;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The decision that an operator enters for an application, before it is checked and stored. {@code substitutes} is null
 * unless the outcome is a substitution.
 */
public record Verdict(
        Outcome outcome,
        String reasons,
        Grounds grounds,
        @Nullable Answers substitutes,
        boolean alternativeProcess,
        OverFindings overFindings) {
    public static Verdict accept(String reasons) {
        return new Verdict(Outcome.ACCEPTED, reasons, Grounds.NONE, null, false, OverFindings.NONE);
    }

    public static Verdict reject(String reasons, Grounds grounds) {
        return new Verdict(Outcome.REJECTED, reasons, grounds, null, false, OverFindings.NONE);
    }

    public static Verdict substitute(String reasons, Grounds grounds, Answers substitutes, boolean alternativeProcess) {
        return new Verdict(Outcome.SUBSTITUTED, reasons, grounds, substitutes, alternativeProcess, OverFindings.NONE);
    }

    public Verdict over(OverFindings findings) {
        return new Verdict(outcome, reasons, grounds, substitutes, alternativeProcess, findings);
    }
}

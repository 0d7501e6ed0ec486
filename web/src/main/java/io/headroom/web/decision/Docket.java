package io.headroom.web.decision;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Status;
import io.headroom.web.application.Assessor;
import io.headroom.web.page.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * All the live applications of an auction, as they stand for release or approval.
 *
 * @param outdated those whose figures a reissued pack would change, from what was decided or else submitted
 */
public record Docket(List<Application> applications, List<Application> outdated) {
    public static Docket of(List<Application> live, Assessor assessor) {
        return new Docket(
                live,
                live.stream()
                        .filter(application ->
                                assessor.movementForStaff(application).isPresent())
                        .toList());
    }

    public String revision() {
        return Digest.of(
                applications.stream().map(DecideApplication::revision).toList().toString());
    }

    public List<Application> unreleased() {
        return applications.stream()
                .filter(application -> application.status() == Status.DECIDED)
                .toList();
    }

    public List<Application> released() {
        return applications.stream()
                .filter(application -> application.status() == Status.RELEASED)
                .toList();
    }

    /** What must be done before decisions can be released. An approved decision holds up no other. */
    public List<String> beforeRelease() {
        List<String> work = new ArrayList<>();
        note(
                work,
                "The System Operators have yet to decide",
                applications.stream()
                        .filter(application -> application.status().awaitsDecision())
                        .toList());
        note(
                work,
                "The pack was reissued, so the System Operators must decide again",
                outdated.stream()
                        .filter(application ->
                                application.status() == Status.DECIDED || application.status() == Status.RELEASED)
                        .toList());
        return work;
    }

    public List<String> beforeApproval() {
        List<String> work = beforeRelease();
        note(work, "The System Operators have yet to release the decision on", unreleased());
        return work;
    }

    private static void note(List<String> work, String what, List<Application> which) {
        int named = 8;
        if (!which.isEmpty()) {
            work.add(what + ": "
                    + which.stream()
                            .limit(named)
                            .map(application -> application.marketUnit().code())
                            .collect(Collectors.joining(", "))
                    + (which.size() > named ? " and " + (which.size() - named) + " more" : ""));
        }
    }
}

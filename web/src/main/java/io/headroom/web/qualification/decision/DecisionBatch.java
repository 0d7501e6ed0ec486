package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.application.Transition;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.qualification.application.Assessor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Works out which of an auction's decisions are ready for release or approval, and what is holding them up. It is given
 * either all the auction's live applications, or only the unsettled ones.
 *
 * <p>The first release and the first approval must cover every application. After that, an application that is still
 * open does not hold up the others.
 *
 * @param outdated the applications whose decided figures (or, if undecided, submitted figures) a reissued pack would
 *     change
 */
public record DecisionBatch(List<Application> applications, List<Application> outdated) {
    public static DecisionBatch of(List<Application> live, Assessor assessor) {
        return new DecisionBatch(
                live,
                live.stream()
                        .filter(application ->
                                assessor.reissueEffectForStaff(application).isPresent())
                        .toList());
    }

    public String revision() {
        return Digest.of(
                applications.stream().map(DecideApplication::revision).toList().toString());
    }

    /**
     * Returns the revision for an approval, which also counts the decisions that are ready. A decision can become ready
     * just because time has passed, and the regulator must have seen every decision that is approved.
     */
    public String approvalRevision(Instant now) {
        return revision() + ":" + approvable(now).size();
    }

    public List<Application> unreleased() {
        return where(application -> Transition.RELEASE.canStartAt(application.status()));
    }

    public List<Application> released() {
        return where(application -> Transition.APPROVE.canStartAt(application.status()));
    }

    /**
     * Returns the released decisions that can be approved now. A decision that went against its applicant is not made
     * final while the applicant can still ask for a review [A18].
     */
    public List<Application> approvable(Instant now) {
        return released().stream()
                .filter(application -> !application.mayChallenge(now))
                .toList();
    }

    public List<String> beforeRelease() {
        List<String> work = outdatedWork();
        if (applications.stream().anyMatch(application -> application.auction().decisionsReleasedAt() == null)
                || unreleased().isEmpty()) {
            work.addAll(0, undecidedWork());
        }
        return work;
    }

    public List<String> beforeApproval(Instant now) {
        List<String> work = outdatedWork();
        if (applications.stream().anyMatch(application -> application.auction().decisionsApprovedAt() == null)
                || approvable(now).isEmpty()) {
            work.addAll(0, undecidedWork());
            note(work, "The System Operators have yet to release the decision on", unreleased());
            List<Application> open = released().stream()
                    .filter(application -> application.mayChallenge(now))
                    .toList();
            open.stream()
                    .map(application -> requireNonNull(application.reviewDeadline()))
                    .max(Comparator.naturalOrder())
                    .ifPresent(last -> note(
                            work,
                            "A review can be asked for until " + IrishTime.show(last)
                                    + ", unless the applicant waives it",
                            open));
        }
        return work;
    }

    private List<String> undecidedWork() {
        List<String> work = new ArrayList<>();
        note(
                work,
                "The System Operators have yet to decide",
                where(application -> application.status().awaitsDecision()));
        return work;
    }

    private List<String> outdatedWork() {
        List<String> work = new ArrayList<>();
        note(
                work,
                "The pack was reissued, so the System Operators must decide again",
                outdated.stream()
                        .filter(application ->
                                application.status() == Status.DECIDED || application.status() == Status.RELEASED)
                        .toList());
        return work;
    }

    private List<Application> where(Predicate<Application> test) {
        return applications.stream().filter(test).toList();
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

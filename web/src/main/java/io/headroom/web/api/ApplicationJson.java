package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Ground;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.application.ConcernLinks;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.finding.Finding;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An application as the API shows it to the applicant. A decision is left out until it has been released. */
record ApplicationJson(
        String unit,
        long auctionId,
        Status status,
        @Nullable AnswersJson draft,
        @Nullable SubmissionJson submission,
        @Nullable DecisionJson decision,
        List<ConcernJson> concerns,
        @Nullable List<FindingJson> findings) {
    record FiguresJson(
            BigDecimal grossExistingMw,
            BigDecimal grossNewMw,
            BigDecimal grossTotalMw,
            BigDecimal deRatedFirmAccessMw,
            BigDecimal netExistingMw,
            BigDecimal netNewMw,
            BigDecimal firmOfferRequirementMw) {
        static FiguresJson of(Figures figures) {
            return new FiguresJson(
                    figures.grossExisting().decimal(),
                    figures.grossNew().decimal(),
                    figures.grossTotal().decimal(),
                    figures.firmAccess().decimal(),
                    figures.netExisting().decimal(),
                    figures.netNew().decimal(),
                    figures.firmOfferRequirement().decimal());
        }
    }

    /**
     * One submitted version of an application. The working and warnings are included only when the submission is
     * returned by itself.
     */
    record SubmissionJson(
            int version,
            String receipt,
            String receivedAt,
            String submittedBy,
            String sha256,
            int packVersion,
            AnswersJson answers,
            FiguresJson figures,
            @Nullable JsonNode warnings,
            @Nullable JsonNode working) {
        static SubmissionJson of(Submission submission, boolean worked) {
            Assessment assessment = submission.assessment();
            JsonNode stored = worked ? Json.parse(assessment.working()) : Json.object();
            return new SubmissionJson(
                    submission.number(),
                    submission.reference(),
                    submission.submittedAt().toString(),
                    submission.submittedBy(),
                    submission.digest(),
                    assessment.pack().number(),
                    AnswersJson.of(assessment.answers()),
                    FiguresJson.of(assessment.figures()),
                    stored.get("warnings"),
                    stored.get("working"));
        }
    }

    record DecisionJson(
            Outcome outcome,
            boolean approved,
            boolean underReview,
            String reasons,
            @Nullable Ground ground,
            @Nullable String discretion,
            @Nullable String reviewDeadline,
            @Nullable AnswersJson answers,
            @Nullable FiguresJson figures) {}

    record FindingJson(String title, String detail) {}

    record ConcernJson(int number, String title, String replyBy, boolean awaitingReply, String page) {}

    static ApplicationJson of(Draft draft, List<Concern> concerns, @Nullable List<Finding> findings, Instant now) {
        Application application = draft.application();
        Submission submission = application.submission();
        return new ApplicationJson(
                application.marketUnit().code(),
                application.auction().id(),
                application.status().isLive() ? Status.SUBMITTED : application.status(),
                draft.answers().map(AnswersJson::of).orElse(null),
                submission == null ? null : SubmissionJson.of(submission, false),
                Optional.ofNullable(application.releasedDecision())
                        .filter(any -> application.status().isLive())
                        .map(decision -> decision(application, decision, now))
                        .orElse(null),
                concerns.stream()
                        .map(concern -> new ConcernJson(
                                concern.number(),
                                concern.title(),
                                concern.replyBy().toString(),
                                concern.awaitsReply(now),
                                ConcernLinks.path(concern).path()))
                        .toList(),
                findings == null
                        ? null
                        : findings.stream()
                                .map(finding -> new FindingJson(finding.title(), finding.detail()))
                                .toList());
    }

    private static DecisionJson decision(Application application, Decision decision, Instant now) {
        Assessment decided = decision.assessment();
        return new DecisionJson(
                decision.outcome(),
                application.isFinal(),
                application.awaitsReview(),
                decision.reasons(),
                decision.ground(),
                decision.discretion(),
                application.mayAskForReview(now) ? String.valueOf(application.reviewDeadline()) : null,
                decided == null ? null : AnswersJson.of(decided.answers()),
                decided == null ? null : FiguresJson.of(decided.figures()));
    }
}

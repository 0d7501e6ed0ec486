package io.headroom.web.api;

import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequest;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.exceptionrequest.ExceptionFile;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that has passed on an application since it was drafted, as its company sees it. */
record CaseJson(
        List<Attached> evidence,
        List<Missing> missingEvidence,
        List<Raised> concerns,
        List<Review> reviews,
        List<ExceptionJson> exceptions) {
    record Step(String at, String by, String summary, String text) {}

    record Attached(
            String name,
            EvidenceKind kind,
            @Nullable String plant,
            @Nullable String description,
            int bytes,
            String sha256,
            String addedAt,
            boolean sent) {}

    record Missing(EvidenceKind kind, String plant) {}

    record Raised(
            int number,
            String title,
            String text,
            String raisedAt,
            String replyBy,
            boolean awaitsReply,
            List<Step> steps) {}

    record Review(String askedAt, String askedBy, String reason) {}

    record ExceptionJson(
            String kind, String inForce, @Nullable BigDecimal requested, List<Step> steps) {}

    static CaseJson of(ApplicationFile file, List<ExceptionFile> exceptions, Instant now) {
        return new CaseJson(
                file.evidence().stream()
                        .map(item -> new Attached(
                                item.file().fileName(),
                                item.purpose().kind(),
                                item.purpose().subjectKey() == null ? null : file.plantOf(item),
                                item.purpose().description(),
                                item.file().bytes(),
                                item.file().digest(),
                                item.addedAt().toString(),
                                item.sent()))
                        .toList(),
                file.missingEvidence().stream()
                        .map(missing ->
                                new Missing(missing.kind(), missing.subject().name()))
                        .toList(),
                file.concerns().stream()
                        .map(concern -> new Raised(
                                concern.number(),
                                concern.title(),
                                concern.text(),
                                concern.raisedAt().toString(),
                                concern.replyBy().toString(),
                                concern.awaitsReply(now),
                                concern.steps().stream()
                                        .map(step -> new Step(
                                                step.at().toString(), step.takenBy(), step.summary(), step.text()))
                                        .toList()))
                        .toList(),
                file.reviews().stream()
                        .map(review -> new Review(review.askedAt().toString(), review.askedBy(), review.grounds()))
                        .toList(),
                exceptions.stream()
                        .map(exception -> new ExceptionJson(
                                exception.kind().slug(),
                                exception.inForce(),
                                Optional.ofNullable(exception.pending())
                                        .map(ExceptionRequest::amount)
                                        .orElse(null),
                                exception.papers().stream()
                                        .map(paper -> new Step(
                                                paper.at().toString(), paper.by(), paper.summary(), paper.reasons()))
                                        .toList()))
                        .toList());
    }
}

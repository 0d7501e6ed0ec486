package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Ground;
import io.headroom.persistence.qualification.application.ReviewRequest;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.decision.Dispute;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An application with its evidence, concerns, review requests and disputes, limited to what one reader may see.
 *
 * @param attachable the kinds of evidence that this reader can attach now
 */
public record ApplicationFile(
        Application application,
        List<Evidence> evidence,
        List<MissingEvidence> missingEvidence,
        List<EvidenceKind> attachable,
        List<Concern> concerns,
        List<ReviewRequest> reviews,
        List<Dispute> disputes) {

    /**
     * Returns the units, generators and sites in the latest submission, followed by any others that are now registered.
     */
    public List<Subject> subjects() {
        return Stream.concat(
                        application.submission() == null
                                ? Stream.of()
                                : application.submittedAnswers().subjects().stream(),
                        Subject.of(application.marketUnit()).stream())
                .collect(Collectors.toMap(
                        Subject::key, subject -> subject, (submitted, now) -> submitted, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    public String evidenceStatus() {
        if (!missingEvidence.isEmpty()) {
            return missingEvidence.size() + " missing";
        }
        return evidence.isEmpty() ? "Optional" : Formats.of(evidence.size(), "file");
    }

    public String plantOf(Evidence file) {
        String key = file.purpose().subjectKey();
        return key == null
                ? ""
                : subjects().stream()
                        .filter(subject -> subject.key().equals(key))
                        .map(Subject::name)
                        .findFirst()
                        .orElse("Plant that has been removed");
    }

    public List<Evidence> evidenceOn(Concern concern) {
        return evidence.stream()
                .filter(file -> Objects.equals(file.concernId(), concern.id()))
                .toList();
    }

    public List<Evidence> forExceptions() {
        return evidence.stream()
                .filter(file -> file.purpose().kind() == EvidenceKind.EXCEPTION)
                .toList();
    }

    public List<Option> kindOptions() {
        return attachable.stream()
                .map(kind -> new Option(kind.name(), kind.label(), kind.accepted()))
                .toList();
    }

    public List<Option> plantOptions() {
        return Option.of(subjects(), Subject::key, Subject::name);
    }

    public List<Option> groundOptions() {
        return Option.of(List.of(Ground.values()), Ground::label);
    }

    /** The concerns that a decision may rest on. */
    public List<Option> citable(Instant now) {
        return concerns.stream()
                .filter(concern -> concern.wasHeard(now))
                .map(concern -> new Option(
                        "" + concern.number(),
                        concern.label(),
                        concern.statusText(now)
                                + (concern.openedAt() == null && concern.answeredAt() == null
                                        ? ", and the applicant never opened it"
                                        : "")))
                .toList();
    }

    public List<Concern> awaitingReply(Instant now) {
        return concerns.stream().filter(concern -> concern.awaitsReply(now)).toList();
    }
}

package io.headroom.web.qualification.application;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.decision.Disputes;
import io.headroom.persistence.qualification.decision.ReviewRequests;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequests;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Assembles the {@link ApplicationFile} that a reader may see. It also records the arrival of anything, such as
 * evidence or a reply, that a decision must take into account.
 */
@ApplicationScoped
public class ApplicationFiles {
    private final EvidenceStore evidence;
    private final Concerns concerns;
    private final ReviewRequests reviews;
    private final Disputes disputes;
    private final ExceptionRequests exceptions;
    private final Assessor assessor;
    private final MarketClock clock;
    private final AuditTrail audit;

    ApplicationFiles(
            EvidenceStore evidence,
            Concerns concerns,
            ReviewRequests reviews,
            Disputes disputes,
            ExceptionRequests exceptions,
            Assessor assessor,
            MarketClock clock,
            AuditTrail audit) {
        this.evidence = evidence;
        this.concerns = concerns;
        this.reviews = reviews;
        this.disputes = disputes;
        this.exceptions = exceptions;
        this.assessor = assessor;
        this.clock = clock;
        this.audit = audit;
    }

    /**
     * Assembles the file for this reader. The caller must already have checked that the reader may see the application.
     */
    public ApplicationFile of(Actor reader, Application application) {
        boolean own = reader.actsFor(application.marketUnit().company());
        Instant now = clock.now();
        boolean drafting = own && Action.EDIT_APPLICATION.isOpenIn(application.auction(), now);
        List<Evidence> seen = evidence.of(application).stream()
                .filter(file -> own
                        || (file.sent()
                                && (file.purpose().kind() != EvidenceKind.EXCEPTION
                                        || Action.READ_EXCEPTIONS.isOpenTo(reader.role()))))
                .toList();
        List<Concern> raised = concerns.of(application);
        Optional<Answers> answers = (drafting ? assessor.draft(application).answers() : Optional.<Answers>empty())
                .or(() -> Optional.ofNullable(application.submission())
                        .filter(last -> !last.isByOperator())
                        .map(last -> last.assessment().answers()));
        List<EvidenceKind> attachable = new ArrayList<>();
        if (own && Action.ATTACH_EVIDENCE.isOpenIn(application.auction(), now)) {
            if (drafting
                    || raised.stream().anyMatch(concern -> concern.isOpen(now))
                    || (application.awaitsReview() && application.isInReviewTime(now))) {
                attachable.addAll(List.of(EvidenceKind.PERMIT, EvidenceKind.CONNECTION, EvidenceKind.OTHER));
            }
            if (!exceptions.pending(application).isEmpty()) {
                attachable.add(EvidenceKind.EXCEPTION);
            }
        }
        return new ApplicationFile(
                application,
                seen,
                answers.map(given -> MissingEvidence.of(given, seen)).orElse(List.of()),
                attachable,
                raised,
                reviews.newestFirst(application),
                disputes.newestFirst(application));
    }

    /**
     * Records the arrival of something that a decision should have taken into account. An unreleased decision that goes
     * against the applicant is set aside, and must be made again. The caller must hold the application's lock.
     */
    public void materialReceived(Actor actor, Action action, Application application) {
        if (application.materialReceived()) {
            audit.record(
                    actor,
                    action,
                    new Change(
                                    RecordType.APPLICATION,
                                    application.id(),
                                    "This came after the unreleased decision, which must now be made again")
                            .seenOnlyBy(Audience.STAFF));
        }
    }
}

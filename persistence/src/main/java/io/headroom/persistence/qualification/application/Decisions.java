package io.headroom.persistence.qualification.application;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and stores decisions on applications, and records their release, sending back and approval. */
@ApplicationScoped
public class Decisions implements Store<Decision> {
    public List<Decision> newestFirst(Application application) {
        return list("applicationId = ?1 order by id desc", application.id());
    }

    /** Returns the decisions that have been released to the company, newest first. */
    public List<Decision> released(Application application) {
        return list(
                "from Decision d where applicationId = ?1 and exists (select 1 from DecisionStep s where s.decisionId = d.id and s.status = RELEASED) order by id desc",
                application.id());
    }

    /**
     * Records the release of the application's latest decision, and changes the application's status to match.
     * {@link #sendBack} and {@link #approve} do the same for their steps.
     */
    public void release(Application application, Instant now, String takenBy, @Nullable Instant reviewBy) {
        getEntityManager().persist(new DecisionStep(application, Status.RELEASED, now, takenBy, null, reviewBy));
        application.released(reviewBy);
    }

    public void sendBack(Application application, Instant now, String takenBy, String reason) {
        getEntityManager().persist(new DecisionStep(application, Status.SENT_BACK, now, takenBy, reason, null));
        application.sentBack();
    }

    public void approve(Application application, Instant now, String takenBy) {
        getEntityManager().persist(new DecisionStep(application, Status.APPROVED, now, takenBy, null, null));
        application.approved();
    }

    /** Returns the decision that was final just before this time. */
    public Optional<Decision> approvedBefore(Application application, Instant time) {
        return find(
                        "from Decision d where applicationId = ?1 and exists (select 1 from DecisionStep s where s.decisionId = d.id and s.status = APPROVED and s.at < ?2) order by id desc",
                        application.id(),
                        time)
                .firstResultOptional();
    }

    public Optional<DecisionStep> stepOf(Decision decision, Status status) {
        return getEntityManager()
                .createQuery("from DecisionStep where decisionId = ?1 and status = ?2", DecisionStep.class)
                .setParameter(1, decision.id())
                .setParameter(2, status)
                .getResultList()
                .stream()
                .findFirst();
    }
}

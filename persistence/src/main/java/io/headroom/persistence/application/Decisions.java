package io.headroom.persistence.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Decisions implements Store<Decision> {
    public List<Decision> newestFirst(Application application) {
        return list("applicationId = ?1 order by id desc", application.id());
    }

    /** Those that the company has been shown, newest first. */
    public List<Decision> released(Application application) {
        return list(
                "from Decision d where applicationId = ?1 and exists (select 1 from DecisionStep s where s.decisionId = d.id and s.status = RELEASED) order by id desc",
                application.id());
    }

    /** Records a step of the application's latest decision, and moves the application with it. */
    public void step(Application application, Status to, Instant now, String takenBy, @Nullable String reason) {
        getEntityManager()
                .persist(new DecisionStep(requireNonNull(application.decision()).id(), to, now, takenBy, reason));
        application.moveTo(to);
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

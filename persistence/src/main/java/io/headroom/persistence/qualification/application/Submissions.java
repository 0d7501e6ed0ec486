package io.headroom.persistence.qualification.application;

import io.headroom.persistence.platform.store.Span;
import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Finds and stores the submitted versions of applications. */
@ApplicationScoped
public class Submissions implements Store<Submission> {
    public List<Submission> newestFirst(Application application) {
        return list("applicationId = ?1 order by number desc", application.id());
    }

    public Optional<Submission> version(Application application, int number) {
        return find("applicationId = ?1 and number = ?2", application.id(), number)
                .firstResultOptional();
    }

    public Optional<Span> span(Auction auction) {
        return Span.of(getEntityManager()
                .createQuery(
                        "select min(s.submittedAt), max(s.submittedAt) from Submission s join Application a on a.id = s.applicationId where a.auction = ?1",
                        Object[].class)
                .setParameter(1, auction)
                .getSingleResult());
    }
}

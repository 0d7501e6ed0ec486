package io.headroom.persistence.qualification.decision;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.ReviewRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores an applicant's requests for review. */
@ApplicationScoped
public class ReviewRequests implements Store<ReviewRequest> {
    public List<ReviewRequest> newestFirst(Application application) {
        return list("decision.applicationId = ?1 order by id desc", application.id());
    }
}

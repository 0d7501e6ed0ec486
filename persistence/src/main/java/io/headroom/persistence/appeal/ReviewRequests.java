package io.headroom.persistence.appeal;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.ReviewRequest;
import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class ReviewRequests implements Store<ReviewRequest> {
    public List<ReviewRequest> newestFirst(Application application) {
        return list("decision.applicationId = ?1 order by id desc", application.id());
    }
}

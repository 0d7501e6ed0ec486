package io.headroom.persistence.qualification.decision;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the outcomes of disputes and court cases about an application. */
@ApplicationScoped
public class Disputes implements Store<Dispute> {
    public List<Dispute> newestFirst(Application application) {
        return list("applicationId = ?1 order by id desc", application.id());
    }
}

package io.headroom.persistence.qualification.decision;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores staff's internal notes on an application. */
@ApplicationScoped
public class InternalNotes implements Store<InternalNote> {
    public List<InternalNote> of(Application application) {
        return list("applicationId = ?1 order by id", application.id());
    }
}

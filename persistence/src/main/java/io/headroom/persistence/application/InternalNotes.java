package io.headroom.persistence.application;

import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class InternalNotes implements Store<InternalNote> {
    public List<InternalNote> of(Application application) {
        return list("applicationId = ?1 order by id", application.id());
    }
}

package io.headroom.persistence.appeal;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class Disputes implements Store<Dispute> {
    public List<Dispute> newestFirst(Application application) {
        return list("applicationId = ?1 order by id desc", application.id());
    }
}

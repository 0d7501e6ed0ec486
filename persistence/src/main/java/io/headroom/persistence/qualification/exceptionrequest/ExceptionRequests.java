package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/**
 * Finds and stores requests for exceptions. A request is pending until it is ruled on or replaced, or its application
 * is withdrawn.
 */
@ApplicationScoped
public class ExceptionRequests implements Store<ExceptionRequest> {
    private static final String PENDING = """
            from ExceptionRequest r where r.application.status <> WITHDRAWN
            and not exists (select 1 from ExceptionRuling x where x.requestId = r.id)
            and not exists (select 1 from ExceptionRequest n where n.application = r.application and n.kind = r.kind and n.id > r.id)
            """;

    public List<ExceptionRequest> newestFirst(Application application, ExceptionKind kind) {
        return list("application = ?1 and kind = ?2 order by id desc", application, kind);
    }

    public List<ExceptionRequest> pending(Application application) {
        return list(PENDING + "and r.application = ?1", application);
    }

    public List<ExceptionRequest> pending(Auction auction) {
        return list(PENDING + "and r.application.auction = ?1 order by r.id", auction);
    }
}

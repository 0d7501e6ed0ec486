package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the Regulatory Authorities' rulings on exceptions. */
@ApplicationScoped
public class ExceptionRulings implements Store<ExceptionRuling> {
    public List<ExceptionRuling> newestFirst(Application application, ExceptionKind kind) {
        return list(
                "from ExceptionRuling r where r.application = ?1 and r.grant.kind = ?2 order by r.id desc",
                application,
                kind);
    }

    public List<ExceptionRuling> newestFirst(Auction auction) {
        return list("application.auction = ?1 order by id desc", auction);
    }
}

package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Grants;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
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

    /** Returns the exceptions that a unit held just before this time. */
    public Grants grantsBefore(Application application, Instant time) {
        Grants grants = Grants.NONE;
        for (ExceptionRuling ruling : list("application = ?1 and ruledAt < ?2 order by id", application, time)) {
            grants = ruling.grant().appliedTo(grants);
        }
        return grants;
    }

    public List<ExceptionRuling> newestFirst(Auction auction) {
        return list("application.auction = ?1 order by id desc", auction);
    }
}

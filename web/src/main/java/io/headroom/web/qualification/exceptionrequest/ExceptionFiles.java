package io.headroom.web.qualification.exceptionrequest;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequests;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRulings;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;

/** Loads the {@link ExceptionFile} for an application and a kind of exception. */
@ApplicationScoped
public class ExceptionFiles {
    private final ExceptionRequests requests;
    private final ExceptionRulings rulings;
    private final Snapshots snapshots;

    ExceptionFiles(ExceptionRequests requests, ExceptionRulings rulings, Snapshots snapshots) {
        this.requests = requests;
        this.rulings = rulings;
        this.snapshots = snapshots;
    }

    public ExceptionFile of(Application application, ExceptionKind kind) {
        Auction auction = application.auction();
        Pack latest = auction.latest(PackKind.FINAL).orElseGet(auction::initialPack);
        return new ExceptionFile(
                application,
                kind,
                requireNonNull(snapshots.of(latest).parameters().terms()),
                snapshots.of(auction.initialPack()).parameters().plantRules().longestExistingYears(),
                requests.newestFirst(application, kind),
                rulings.newestFirst(application, kind));
    }
}

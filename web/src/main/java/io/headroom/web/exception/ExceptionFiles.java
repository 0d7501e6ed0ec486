package io.headroom.web.exception;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Pack;
import io.headroom.persistence.auction.PackKind;
import io.headroom.persistence.exception.ExceptionKind;
import io.headroom.persistence.exception.ExceptionRequests;
import io.headroom.persistence.exception.ExceptionRulings;
import io.headroom.web.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class ExceptionFiles {
    private final ExceptionRequests requests;
    private final ExceptionRulings rulings;
    private final Snapshots snapshots;

    ExceptionFiles(ExceptionRequests requests, ExceptionRulings rulings, Snapshots snapshots) {
        this.requests = requests;
        this.rulings = rulings;
        this.snapshots = snapshots;
    }

    ExceptionFile of(Application application, ExceptionKind kind) {
        Auction auction = application.auction();
        Pack latest = auction.latest(PackKind.FINAL).orElseGet(auction::initialPack);
        return new ExceptionFile(
                application,
                kind,
                requireNonNull(snapshots.of(latest).parameters().terms()),
                requests.newestFirst(application, kind),
                rulings.newestFirst(application, kind));
    }
}

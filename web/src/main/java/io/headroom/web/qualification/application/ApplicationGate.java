package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;

/** Loads an application for a user, and checks the user's role and company, and the auction's stage. */
@ApplicationScoped
public class ApplicationGate {
    private final Applications applications;
    private final AuctionGate auctions;

    ApplicationGate(Applications applications, AuctionGate auctions) {
        this.applications = applications;
        this.auctions = auctions;
    }

    /**
     * Loads an application that the user may see. A company sees its own, and staff see any that has been submitted.
     */
    public Application read(Actor actor, long id) {
        return applications
                .findByIdOptional(id)
                .filter(application -> actor.actsFor(application.marketUnit().company())
                        || (actor.role().isStaff() && application.status() != Status.DRAFT))
                .orElseThrow(NotFoundException::new);
    }

    /**
     * Loads the application and checks the role and the stage, without a lock. Use this for the page that leads to an
     * action.
     */
    public Application before(Actor actor, Action action, long id) {
        Application application = read(actor, id);
        auctions.before(actor, action, application.auction().id());
        return application;
    }

    public Application lock(Actor actor, Action action, long id) {
        actor.require(action);
        Application application = read(actor, id);
        auctions.share(actor, action, application.auction().id());
        return applications.lock(application);
    }
}

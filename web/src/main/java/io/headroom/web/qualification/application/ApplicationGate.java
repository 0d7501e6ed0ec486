package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.registration.unit.MarketUnits;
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
    private final MarketUnits units;

    ApplicationGate(Applications applications, AuctionGate auctions, MarketUnits units) {
        this.applications = applications;
        this.auctions = auctions;
        this.units = units;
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
        applications.lock(application);
        // The unit may have been sold while this waited for the lock.
        if (!actor.role().isStaff() && !actor.companies().contains(units.ownerNow(application.marketUnit()))) {
            throw new NotFoundException();
        }
        return application;
    }
}

package io.headroom.web.api;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.Locale;

/**
 * Finds the caller's own Capacity Market Units and applications by unit ID. Another company's records are reported as
 * "not found".
 */
@ApplicationScoped
class OwnRecords {
    private final MarketUnits units;
    private final Applications applications;
    private final AuctionGate auctions;

    OwnRecords(MarketUnits units, Applications applications, AuctionGate auctions) {
        this.units = units;
        this.applications = applications;
        this.auctions = auctions;
    }

    MarketUnit unit(Actor actor, String code) {
        return units.withCode(code.replace("\0", "").toUpperCase(Locale.ROOT))
                .filter(unit -> actor.actsFor(unit.company()))
                .orElseThrow(NotFoundException::new);
    }

    Application application(Actor actor, long auctionId, String code) {
        return applications
                .of(auctions.read(actor, auctionId), unit(actor, code))
                .orElseThrow(NotFoundException::new);
    }
}

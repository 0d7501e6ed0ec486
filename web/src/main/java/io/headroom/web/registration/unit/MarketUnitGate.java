package io.headroom.web.registration.unit;

import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;

/** Loads a Capacity Market Unit for its own company, or for staff. */
@ApplicationScoped
public class MarketUnitGate {
    private final MarketUnits units;

    MarketUnitGate(MarketUnits units) {
        this.units = units;
    }

    public MarketUnit read(Actor actor, Action action, long id) {
        actor.require(action);
        return units.findByIdOptional(id)
                .filter(unit -> actor.role().isStaff() || actor.actsFor(unit.company()))
                .orElseThrow(NotFoundException::new);
    }

    /** Its row orders all changes to its delivery and its mix. */
    public MarketUnit lock(Actor actor, Action action, long id) {
        return units.lock(read(actor, action, id));
    }
}

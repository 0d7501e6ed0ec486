package io.headroom.web.registration.unit;

import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;

/**
 * Loads a Capacity Market Unit for a user of the company that owns it, or for the operator, regulator or monitor. Other
 * participants get "not found".
 */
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

    /** Loads and locks the unit. Changes to its delivery and its mix all take this lock, so they run one at a time. */
    public MarketUnit lock(Actor actor, Action action, long id) {
        units.lock(read(actor, action, id));
        // The unit may have been sold while this waited for the lock.
        return read(actor, action, id);
    }
}

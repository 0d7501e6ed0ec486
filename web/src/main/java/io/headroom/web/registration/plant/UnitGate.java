package io.headroom.web.registration.plant;

import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;

/** Loads a unit for a user of the company that owns it, or for staff. Other participants get "not found". */
@ApplicationScoped
public class UnitGate {
    private final Units units;
    private final Companies companies;

    UnitGate(Units units, Companies companies) {
        this.units = units;
        this.companies = companies;
    }

    public Unit read(Actor actor, Action action, long id) {
        actor.require(action);
        return units.findByIdOptional(id)
                .filter(unit -> actor.role().isStaff() || actor.actsFor(unit.company()))
                .orElseThrow(NotFoundException::new);
    }

    public Unit lock(Actor actor, Action action, long id) {
        lock(read(actor, action, id));
        // The unit may have been sold while this waited for the lock.
        return read(actor, action, id);
    }

    /**
     * Locks the company and then the unit. The company's lock makes all changes to its units, and the submissions that copy
     * those units, run one at a time.
     */
    Unit lock(Unit unit) {
        companies.lock(unit.company());
        return units.lock(unit);
    }
}

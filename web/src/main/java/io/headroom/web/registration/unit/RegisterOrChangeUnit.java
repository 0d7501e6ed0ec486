package io.headroom.web.registration.unit;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/**
 * A participant registers a unit, or updates it to match a {@link Registration} from an upload or the API. This calls
 * the same actions as the forms, and leaves alone whatever already matches.
 */
@ApplicationScoped
public class RegisterOrChangeUnit {
    private final UnitGate gate;
    private final Units units;
    private final RegisterUnit register;
    private final ChangeUnit change;
    private final ChangeComponents components;

    RegisterOrChangeUnit(
            UnitGate gate, Units units, RegisterUnit register, ChangeUnit change, ChangeComponents components) {
        this.gate = gate;
        this.units = units;
        this.register = register;
        this.change = change;
        this.components = components;
    }

    /**
     * Registers or updates the unit, and returns its id. Any of the unit's generators or sites that the registration
     * omits are removed.
     */
    @Transactional
    public long run(Actor actor, long companyId, Registration wanted) {
        Refusal.ifAny(wanted.faults());
        Optional<Unit> own =
                units.withCode(wanted.code()).filter(unit -> unit.company().id() == companyId);
        if (own.isEmpty()) {
            long id = register.run(actor, companyId, wanted.code(), wanted.kind(), wanted.details());
            // Nobody else can see the unit yet, so it needs no lock.
            wanted.parts().forEach(part -> components.addTo(actor, units.findById(id), part));
            return id;
        }
        Unit unit = gate.lock(actor, own.get().id());
        Refusal.ifAny(wanted.clashes(unit));
        if (!unit.details().equals(wanted.details())) {
            change.run(actor, unit.id(), "" + unit.revision(), wanted.details());
        }
        Registration before = Registration.of(unit);
        for (Component held : unit.components()) {
            Component.Details was = held.details();
            wanted.part(was.name())
                    .ifPresentOrElse(
                            part -> {
                                if (!part.equals(was)) {
                                    components.change(actor, unit.id(), held.id(), was.toString(), part);
                                }
                            },
                            () -> components.remove(actor, unit.id(), held.id(), was.toString()));
        }
        wanted.parts().stream()
                .filter(part -> before.part(part.name()).isEmpty())
                .forEach(part -> components.addTo(actor, unit, part));
        return unit.id();
    }
}

package io.headroom.web.registration.unit;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final Registrations registrations;

    RegisterOrChangeUnit(
            UnitGate gate,
            Units units,
            RegisterUnit register,
            ChangeUnit change,
            ChangeComponents components,
            Registrations registrations) {
        this.gate = gate;
        this.units = units;
        this.register = register;
        this.change = change;
        this.components = components;
        this.registrations = registrations;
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
            return register.run(actor, companyId, wanted);
        }
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, own.get().id());
        Refusal.ifAny(wanted.clashes(unit));
        if (!unit.details().equals(wanted.details())) {
            change.run(actor, unit.id(), "" + unit.revision(), wanted.details());
        }
        List<Component.Details> added = new ArrayList<>(wanted.parts());
        Map<Component, Component.Details> kept = new LinkedHashMap<>();
        Registration before = Registration.of(unit);
        for (Component held : unit.components()) {
            Optional<Component.Details> same = wanted.successorOf(held.details(), before);
            same.ifPresentOrElse(
                    part -> kept.put(held, part),
                    () -> components.remove(
                            actor, unit.id(), held.id(), held.details().toString()));
            same.ifPresent(added::remove);
        }
        kept.forEach((held, part) -> {
            if (!part.equals(held.details())) {
                components.change(actor, unit.id(), held.id(), held.details().toString(), part);
            }
        });
        added.forEach(part -> components.addTo(actor, unit, part));
        registrations.afterChange(actor, unit);
        return unit.id();
    }
}

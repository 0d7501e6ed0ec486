package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import java.util.List;
import java.util.Optional;

/**
 * The full description of a unit, as an upload or the API supplies it. Its generators or sites are identified by name.
 */
public record Registration(String code, UnitKind kind, UnitDetails details, List<Component.Details> parts) {
    public static Registration of(Unit unit) {
        return new Registration(
                unit.code(),
                unit.kind(),
                unit.details(),
                unit.components().stream().map(Component::details).toList());
    }

    public Optional<Component.Details> part(String name) {
        return parts.stream().filter(part -> part.name().equalsIgnoreCase(name)).findFirst();
    }

    /**
     * Returns the faults that can be found without looking at saved data. Their paths are the forms' field names, under
     * {@code parts[n]} for a generator or a site.
     */
    public List<Fault> faults() {
        Faults faults = new Faults();
        faults.addAll("", UnitGate.spellingFaults(code));
        boolean hasParts = kind == UnitKind.AGGREGATED || kind == UnitKind.DEMAND_SIDE;
        if (!hasParts && !parts.isEmpty()) {
            faults.add(
                    "parts[0].name",
                    "Only an Aggregated Generator Unit has generators, and only a Demand Side Unit has sites");
        } else if (parts.size() > ChangeComponents.MOST) {
            faults.add("parts", "A unit can have at most " + ChangeComponents.MOST + " generators or sites");
        } else {
            for (int i = 0; i < parts.size(); i++) {
                faults.addAll("parts[" + i + "]", ChangeComponents.faults(kind, parts.subList(0, i), parts.get(i)));
            }
        }
        return faults.list();
    }

    /** Returns the reasons why the registered unit cannot be changed to match this description. */
    public List<Fault> clashes(Unit unit) {
        Faults faults = new Faults();
        if (kind != unit.kind()) {
            faults.add("kind", code + " is registered as a " + unit.kind().label() + ", and that cannot change");
        }
        faults.addAll("", ChangeUnit.faults(unit, details));
        return faults.list();
    }
}

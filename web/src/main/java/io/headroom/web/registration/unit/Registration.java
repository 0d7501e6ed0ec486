package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        faults.addAll("", UnitRules.spellingFaults(code));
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

    /** Finds a registered generator or site in this description: by its name or, if it has been renamed, by its meter point. */
    Optional<Component.Details> successorOf(Component.Details held, Registration before) {
        return part(held.name())
                .or(() -> parts.stream()
                        .filter(part -> held.reference() != null
                                && held.reference().equalsIgnoreCase(part.reference())
                                && before.part(part.name()).isEmpty())
                        .findFirst());
    }

    /** The reverse of {@link #successorOf}. It is empty for a new generator or site. */
    public Optional<Component.Details> predecessorOf(Component.Details part, Registration before) {
        return before.part(part.name())
                .or(() -> before.parts().stream()
                        .filter(held -> held.reference() != null
                                && held.reference().equalsIgnoreCase(part.reference())
                                && part(held.name()).isEmpty())
                        .findFirst());
    }

    /** Returns the unit as it would be with this description. A generator or site that is not yet registered has the id zero. */
    public Configuration appliedTo(Unit unit) {
        Registration before = of(unit);
        Map<Component.Details, Long> ids = new HashMap<>();
        unit.components()
                .forEach(held -> successorOf(held.details(), before).ifPresent(part -> ids.put(part, held.id())));
        return new Configuration(
                details.nodeId(),
                details.currency(),
                details.technology(),
                details.reference(),
                parts.stream()
                        .map(part -> new Configuration.Part(ids.getOrDefault(part, 0L), part))
                        .toList());
    }
}

package io.headroom.web.registration.unit;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A participant adds, changes or removes a component of a unit: a generator of an Aggregated Generator Unit, or a
 * Demand Site of a Demand Side Unit. Each method returns whether a change to the unit now waits for approval. */
@ApplicationScoped
public class ChangeComponents {
    static final int MOST = 200;

    private final UnitGate gate;
    private final AuditTrail audit;
    private final Registrations registrations;

    ChangeComponents(UnitGate gate, AuditTrail audit, Registrations registrations) {
        this.gate = gate;
        this.audit = audit;
        this.registrations = registrations;
    }

    static Component find(Unit unit, long id) {
        return unit.components().stream()
                .filter(component -> component.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    @Transactional
    public boolean add(Actor actor, long unitId, Component.Details details) {
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, unitId);
        addTo(actor, unit, details);
        return waits(actor, unit);
    }

    /** Adds a component to a unit that the caller has already locked. */
    void addTo(Actor actor, Unit unit, Component.Details details) {
        if (!unit.hasComponents()) {
            throw new NotFoundException();
        }
        if (unit.components().size() >= MOST) {
            throw new Refusal("", "A unit can have at most " + Formats.of(MOST, unit.componentNoun()));
        }
        check(unit.kind(), unit.components(), details);
        unit.add(details);
        record(actor, unit, "Added", details);
    }

    @Transactional
    public boolean change(Actor actor, long unitId, long id, String revision, Component.Details details) {
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, unitId);
        Component component = find(unit, id);
        Conflict.unlessSame(revision, component.details(), Conflict.WHILE_EDITING);
        check(
                unit.kind(),
                unit.components().stream().filter(other -> other.id() != id).toList(),
                details);
        registrations.beforeChange(unit);
        component.change(details);
        record(actor, unit, "Changed", details);
        return waits(actor, unit);
    }

    @Transactional
    public boolean remove(Actor actor, long unitId, long id, String revision) {
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, unitId);
        Component component = find(unit, id);
        Conflict.unlessSame(
                revision,
                component.details(),
                "Someone else changed this while you had it open, so it was not removed");
        registrations.beforeChange(unit);
        component.remove();
        record(actor, unit, "Removed", component.details());
        return waits(actor, unit);
    }

    /** Moves a component to another of the actor's units of the same kind, in one transaction. */
    @Transactional
    public boolean move(Actor actor, long unitId, long id, String revision, long toUnitId) {
        Map<Long, Unit> locked = Stream.of(unitId, toUnitId)
                .sorted()
                .distinct()
                .map(each -> gate.lock(actor, Action.MANAGE_UNITS, each))
                .collect(Collectors.toMap(Unit::id, unit -> unit));
        Unit from = requireNonNull(locked.get(unitId));
        Unit to = requireNonNull(locked.get(toUnitId));
        if (unitId == toUnitId
                || to.kind() != from.kind()
                || to.company().id() != from.company().id()) {
            throw new Refusal("to", "Choose another unit of the same kind and company");
        }
        Component.Details details = find(from, id).details();
        if (details.reference() == null) {
            throw new Refusal("to", "Give it a meter point and save that first, so that its record follows it");
        }
        boolean waits = remove(actor, unitId, id, revision);
        return add(actor, toUnitId, details) || waits;
    }

    private boolean waits(Actor actor, Unit unit) {
        registrations.afterChange(actor, unit);
        return unit.changeWaiting();
    }

    private static void check(UnitKind kind, List<Component> others, Component.Details details) {
        Refusal.ifAny(faults(kind, others.stream().map(Component::details).toList(), details));
    }

    static List<Fault> faults(UnitKind kind, List<Component.Details> others, Component.Details details) {
        Faults faults = new Faults();
        if ((kind == UnitKind.AGGREGATED) == (details.technology().technologyClass() == null)) {
            faults.add("technologyClass", "A generator has a Technology Class, and a Demand Site has none");
        }
        for (Component.Details other : others) {
            if (other.name().equalsIgnoreCase(details.name())) {
                faults.add("name", "This unit already has one named " + details.name());
            }
            if (details.reference() != null && details.reference().equalsIgnoreCase(other.reference())) {
                faults.add("reference", other.name() + " already has this connection or meter point");
            }
        }
        return faults.list();
    }

    static String describe(Component.Details details) {
        String technology = details.technology().describe();
        return details.name() + (technology.isEmpty() ? "" : " (" + technology + ")");
    }

    private void record(Actor actor, Unit unit, String verb, Component.Details details) {
        audit.record(
                actor,
                Action.MANAGE_UNITS,
                new Change(
                        RecordType.UNIT, unit.id(), verb + " the " + unit.componentNoun() + " " + describe(details)));
    }
}

package io.headroom.persistence.qualification.application;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit, generator or Demand Site that an {@link Answer} is about, with a copy of its registered details at that time. The reference is its connection point or meter point.
 */
@Embeddable
public record Subject(
        long unitId,
        @Nullable Long componentId,
        String unitCode,
        @Enumerated(EnumType.STRING) UnitKind kind,
        long nodeId,
        String nodeCode,
        String nodeName,
        @Enumerated(EnumType.STRING) Currency currency,
        boolean clean,
        String name,
        @Embedded Technology technology,
        @Nullable String reference) {
    /** Returns every unit, generator and Demand Site that a Capacity Market Unit's application must give figures for. An
     * Aggregated Generator Unit is represented by its generators.
     */
    public static List<Subject> of(MarketUnit marketUnit) {
        List<Subject> subjects = new ArrayList<>();
        for (Unit unit : marketUnit.units()) {
            if (unit.kind() != UnitKind.AGGREGATED) {
                subjects.add(of(unit, null, unit.name(), unit.technology(), unit.reference()));
            }
            unit.components()
                    .forEach(component -> subjects.add(of(
                            unit,
                            component.id(),
                            component.details().name(),
                            component.details().technology(),
                            component.details().reference())));
        }
        return subjects;
    }

    private static Subject of(
            Unit unit, @Nullable Long componentId, String name, Technology technology, @Nullable String reference) {
        return new Subject(
                unit.id(),
                componentId,
                unit.code(),
                unit.kind(),
                unit.node().id(),
                unit.node().code(),
                unit.node().label(),
                unit.currency(),
                unit.clean(),
                name,
                technology,
                reference);
    }

    /**
     * Returns a short key, such as "u12" or "c34". It identifies the subject's task in the application, and is the
     * prefix of its form fields.
     */
    public String key() {
        return plant().key();
    }

    public PlantId plant() {
        return new PlantId(unitId, componentId);
    }

    public Subject with(Technology other) {
        return new Subject(
                unitId,
                componentId,
                unitCode,
                kind,
                nodeId,
                nodeCode,
                nodeName,
                currency,
                clean,
                name,
                other,
                reference);
    }

    public boolean isSite() {
        return kind == UnitKind.DEMAND_SIDE && componentId != null;
    }

    public String role() {
        if (componentId == null) {
            return kind.label() + " " + unitCode;
        }
        return (isSite() ? "Demand Site of " : "Generator of ") + unitCode;
    }
}

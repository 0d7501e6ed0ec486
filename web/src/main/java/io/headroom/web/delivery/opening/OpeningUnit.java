package io.headroom.web.delivery.opening;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.registration.unit.Registration;
import java.util.Map;
import java.util.Optional;

/**
 * A unit that the workbook can refer to: one that is registered, or one that the workbook adds.
 *
 * @param marketUnit the ID of its Capacity Market Unit
 * @param sizes what is commissioned, by the name of the generator or site. The unit's own size has the empty name
 */
record OpeningUnit(Registration registration, String company, Node node, String marketUnit, Map<String, Size> sizes) {
    String code() {
        return registration.code();
    }

    /** Returns the technology of the plant that qualifies under this name: a generator of an aggregated unit, or else the unit itself. */
    Optional<Technology> plant(String part) {
        return registration.kind() == UnitKind.AGGREGATED
                ? registration.part(part).map(Component.Details::technology)
                : Optional.of(registration.details().technology()).filter(any -> part.isEmpty());
    }

    Megawatts commissioned() {
        return sizes.entrySet().stream()
                .filter(size -> size.getKey().isEmpty() != (registration.kind() == UnitKind.AGGREGATED))
                .map(size -> size.getValue().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }
}

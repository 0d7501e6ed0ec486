package io.headroom.web.registration.plant;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A unit, generator or Demand Site that can have a commissioned size. An aggregated unit has only its generators'. */
public record RegisteredPlant(
        PlantId id, String name, @Nullable String reference, Technology technology) {
    public static List<RegisteredPlant> of(Unit unit) {
        Stream<RegisteredPlant> own = unit.kind() == UnitKind.AGGREGATED
                ? Stream.of()
                : Stream.of(new RegisteredPlant(
                        new PlantId(unit.id(), null), unit.name(), unit.reference(), unit.technology()));
        return Stream.concat(
                        own,
                        unit.components().stream()
                                .map(part -> new RegisteredPlant(
                                        new PlantId(unit.id(), part.id()),
                                        part.details().name(),
                                        part.details().reference(),
                                        part.details().technology())))
                .toList();
    }

    /** Returns the prefix of the plant's form fields. */
    public String key() {
        return id.key();
    }
}

package io.headroom.persistence.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The details of a unit that decide where it counts and how it is de-rated. Once approved, they change only by approval. */
public record Configuration(
        long nodeId,
        Currency currency,
        Technology technology,
        @Nullable String reference,
        List<Part> parts) {
    @Embeddable
    public record Part(long componentId, @Embedded Component.Details details) {}

    public Configuration {
        parts = parts.stream()
                .sorted(Comparator.comparingLong(Part::componentId))
                .toList();
    }

    /** Returns the unit as its owner has now described it, with any change that is still waiting. */
    public static Configuration of(Unit unit) {
        return new Configuration(
                unit.node().id(),
                unit.currency(),
                unit.technology(),
                unit.reference(),
                unit.components().stream()
                        .map(component -> new Part(component.id(), component.details()))
                        .toList());
    }

    public Optional<Component.Details> part(long componentId) {
        return parts.stream()
                .filter(part -> part.componentId() == componentId)
                .map(Part::details)
                .findFirst();
    }

    /**
     * Whether going from the approved configuration to this one needs approval. Names, a first connection point, and
     * Demand Sites that join or leave do not.
     */
    public boolean needsApproval(UnitKind kind, Configuration approved) {
        return nodeId != approved.nodeId
                || currency != approved.currency
                || !technology.equals(approved.technology)
                || replaces(reference, approved.reference)
                || (kind == UnitKind.AGGREGATED && !componentIds().equals(approved.componentIds()))
                || parts.stream()
                        .anyMatch(part -> approved.part(part.componentId())
                                .filter(was ->
                                        !was.technology().equals(part.details().technology())
                                                || replaces(part.details().reference(), was.reference()))
                                .isPresent());
    }

    private List<Long> componentIds() {
        return parts.stream().map(Part::componentId).toList();
    }

    private static boolean replaces(@Nullable String reference, @Nullable String approved) {
        return approved != null && !PlantId.plain(approved).equals(PlantId.plain(reference));
    }
}

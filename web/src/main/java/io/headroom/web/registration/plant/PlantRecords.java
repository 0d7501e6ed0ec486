package io.headroom.web.registration.plant;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.persistence.registration.unit.CommissionedSizes.Claim;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commissioned sizes of some units' plant, and the other plant that shares their connection points or meter points. */
public final class PlantRecords {
    private final Map<PlantId, List<CommissionedSize>> sizes;
    private final Map<String, List<Claim>> byReference;
    private final Map<PlantId, Claim> current;

    PlantRecords(List<CommissionedSize> sizes, List<Claim> claims) {
        this.sizes = sizes.stream().collect(Collectors.groupingBy(CommissionedSize::plant));
        this.byReference = claims.stream().collect(Collectors.groupingBy(claim -> PlantId.plain(claim.reference())));
        this.current = claims.stream().filter(Claim::current).collect(Collectors.toMap(Claim::plant, claim -> claim));
    }

    /** Returns the plant's connection point or meter point, if it has one. */
    public Optional<Claim> identityOf(PlantId plant) {
        return Optional.ofNullable(current.get(plant));
    }

    /** Returns the other plant that has or had this plant's identity, in any company. A Demand Side Unit may share one with its own site. */
    public List<Claim> sharing(PlantId plant) {
        return identityOf(plant).map(this::sharing).orElse(List.of());
    }

    /** Returns a plant's own claims: to the point that it is registered with, and to the point that some answers gave it. */
    public List<Claim> claimsOf(PlantId plant, @Nullable String given) {
        return Stream.concat(
                        identityOf(plant).stream(),
                        byReference.getOrDefault(PlantId.plain(given), List.of()).stream()
                                .filter(claim -> claim.plant().equals(plant)))
                .distinct()
                .toList();
    }

    public List<Claim> sharing(Claim own) {
        PlantId plant = own.plant();
        return byReference.getOrDefault(PlantId.plain(own.reference()), List.of()).stream()
                .filter(other -> other.plant().unitId() != plant.unitId()
                        || (plant.componentId() != null
                                && other.plant().componentId() != null
                                && !other.plant().equals(plant)))
                .toList();
    }

    /**
     * Returns the sizes confirmed for a plant, oldest first. They include those from before it moved from another unit of
     * the same company. Another company's figures are never included, since anyone can type a meter point.
     */
    public List<CommissionedSize> history(PlantId plant) {
        Stream<PlantId> former = identityOf(plant).stream()
                .flatMap(own -> sharing(plant).stream()
                        .filter(other -> !other.inUse()
                                && other.companyId() == own.companyId()
                                && other.plant().componentId() != null))
                .map(Claim::plant);
        return Stream.concat(former, Stream.of(plant))
                .distinct()
                .flatMap(id -> sizes.getOrDefault(id, List.of()).stream())
                .sorted(Comparator.comparingLong(CommissionedSize::id))
                .toList();
    }

    /** Returns the size at which the plant is now confirmed as built. */
    public Optional<CommissionedSize> size(PlantId plant) {
        return history(plant).stream().reduce((earlier, later) -> later);
    }

    /** Returns the confirmed MW, or zero if none are. */
    public Megawatts built(PlantId plant) {
        return size(plant).map(CommissionedSize::mw).orElse(Megawatts.ZERO);
    }

    /** Sums what is confirmed for a unit: its generators if it is aggregated, and otherwise its own size. */
    public Megawatts built(Unit unit) {
        return unit.kind() == UnitKind.AGGREGATED
                ? unit.components().stream()
                        .map(generator -> built(new PlantId(unit.id(), generator.id())))
                        .reduce(Megawatts.ZERO, Megawatts::plus)
                : built(new PlantId(unit.id(), null));
    }

    public Megawatts built(MarketUnit unit) {
        return unit.units().stream().map(this::built).reduce(Megawatts.ZERO, Megawatts::plus);
    }
}

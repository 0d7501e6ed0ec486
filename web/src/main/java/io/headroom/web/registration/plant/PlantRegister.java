package io.headroom.web.registration.plant;

import io.headroom.core.derating.Size;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.persistence.registration.unit.CommissionedSizes;
import io.headroom.persistence.registration.unit.CommissionedSizes.Claim;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads and writes the record of what is built. An application starts from it, and is checked against it. */
@ApplicationScoped
public class PlantRegister {
    private final CommissionedSizes sizes;
    private final MarketClock clock;

    PlantRegister(CommissionedSizes sizes, MarketClock clock) {
        this.sizes = sizes;
        this.clock = clock;
    }

    /** Loads the records of these units' plant. The caller must check who may see them. */
    public PlantRecords of(Set<Long> unitIds) {
        List<Claim> shared = sizes.claimsSharedWith(unitIds).stream()
                .filter(claim -> PlantId.identifies(claim.reference()))
                .toList();
        Set<Long> concerned = new HashSet<>(unitIds);
        shared.forEach(claim -> concerned.add(claim.plant().unitId()));
        return new PlantRecords(sizes.ofUnits(concerned), shared);
    }

    public PlantRecords ofAll(Collection<MarketUnit> units) {
        return of(units.stream()
                .flatMap(unit -> unit.units().stream())
                .map(Unit::id)
                .collect(Collectors.toSet()));
    }

    /**
     * Records the Existing Capacity in a final decision, for plant that has no record. A decision never replaces a record,
     * so accepting one wrong application cannot make Headroom forget what is built.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void decided(Actor actor, Map<PlantId, Size> existing, String auction) {
        PlantRecords records = of(unitsOf(existing));
        existing.forEach((plant, size) -> {
            if (!size.mw().isZero() && records.size(plant).isEmpty()) {
                record(actor, plant, size, CommissionedSize.Source.DECISION, "Existing Capacity in " + auction);
            }
        });
    }

    /** Records the sizes in a delivery certificate. Zero MW for plant with no record says nothing new. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void certified(Actor actor, Map<PlantId, Size> commissioned, int report) {
        PlantRecords records = of(unitsOf(commissioned));
        commissioned.forEach((plant, size) -> {
            if (!size.mw().isZero() || !records.built(plant).isZero()) {
                record(actor, plant, size, CommissionedSize.Source.CERTIFICATE, "Report " + report);
            }
        });
    }

    /** Records the size of plant in the opening position. The caller must have checked that it has no record. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void imported(Actor actor, PlantId plant, Size size) {
        record(actor, plant, size, CommissionedSize.Source.IMPORT, "Imported");
    }

    /** Puts back the size that each plant had before a report was certified, unless a later size has been confirmed. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void certificateSetAside(Actor actor, Set<PlantId> plants, int report, String reasons) {
        PlantRecords records = of(plants.stream().map(PlantId::unitId).collect(Collectors.toSet()));
        for (PlantId plant : plants) {
            List<CommissionedSize> history = records.history(plant);
            int at = history.stream()
                    .map(size -> size.source() == CommissionedSize.Source.CERTIFICATE ? size.reason() : "")
                    .toList()
                    .lastIndexOf("Report " + report);
            // Whatever came later must itself have been set aside.
            if (at >= 0
                    && history.stream()
                            .skip(at + 1L)
                            .allMatch(size -> size.source() == CommissionedSize.Source.CERTIFICATE
                                    || size.source() == CommissionedSize.Source.SET_ASIDE)) {
                record(
                        actor,
                        plant,
                        at == 0
                                ? Size.NONE
                                : new Size(
                                        history.get(at - 1).mw(),
                                        history.get(at - 1).onTime(),
                                        List.of(),
                                        null),
                        CommissionedSize.Source.SET_ASIDE,
                        reasons);
            }
        }
    }

    void record(Actor actor, PlantId plant, Size size, CommissionedSize.Source source, String reason) {
        sizes.persist(new CommissionedSize(plant, size, source, reason, clock.now(), actor.name()));
    }

    private static Set<Long> unitsOf(Map<PlantId, Size> plants) {
        return plants.keySet().stream().map(PlantId::unitId).collect(Collectors.toSet());
    }
}

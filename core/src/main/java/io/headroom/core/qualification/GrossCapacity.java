package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;

/**
 * One Candidate Unit's Gross De-Rated Capacity, existing and new, and its De-Rated Firm Network Access Capacity. Gross
 * means before any capacity already awarded is deducted.
 *
 * @param firmAccessAsExisting what the de-rated firm access would be with the (Existing) values, for a warning
 */
record GrossCapacity(
        String id,
        List<PlantParts> parts,
        Worked<Megawatts> existing,
        Worked<Megawatts> newCapacity,
        Worked<Megawatts> firmAccess,
        Megawatts firmAccessAsExisting) {
    static final String EXISTING = "Gross De-Rated Capacity (Existing)";
    static final String NEW = "Gross De-Rated Capacity (New)";

    static GrossCapacity of(CodeVersion version, DeRatingPack pack, CandidateUnit unit, List<DeRatedPlant> plants) {
        List<PlantParts> parts = plants.stream()
                .map(plant -> PlantParts.of(version, pack, unit, plant))
                .toList();
        String clause = PlantParts.totalClause(unit.kind(), unit.plants().get(0).variable());
        Worked<Megawatts> existing = Sums.rounded(
                Working.of(EXISTING).under("E.8.2.3"),
                parts.stream().map(PlantParts::existing).toList());
        Worked<Megawatts> total = Sums.rounded(
                Working.of("Existing and new together").under(clause),
                parts.stream().map(PlantParts::total).toList());
        // E.8.2.4, E.8.2.5, E.8.2.8: MAX[0, the total parts − GDRCE].
        Worked<Megawatts> newCapacity = Working.of(NEW)
                .under(clause)
                .from(total, existing.cited())
                .because("%s MW together − %s MW existing.", total.value(), existing.value())
                .givesAtLeastZero(total.value().minus(existing.value()));
        return new GrossCapacity(
                unit.id(),
                parts,
                existing,
                newCapacity,
                FirmAccess.of(pack, unit.kind(), plants),
                FirmAccess.asExisting(pack, plants));
    }
}

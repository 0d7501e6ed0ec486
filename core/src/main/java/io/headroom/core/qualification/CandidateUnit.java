package io.headroom.core.qualification;

import java.util.List;

/**
 * A Candidate Unit: one generator, interconnector, demand side or aggregated unit that seeks to qualify for an auction,
 * with the figures that qualification needs.
 *
 * @param plants an Aggregated Generator Unit's generators; for any other kind, the unit itself
 * @param alternativeProcess whether the Alternative Qualification Process applies (E.7.8.2)
 */
public record CandidateUnit(
        String id, UnitKind kind, List<Plant> plants, List<DemandSite> sites, boolean alternativeProcess) {
    public CandidateUnit {
        plants = List.copyOf(plants);
        sites = List.copyOf(sites);
    }
}

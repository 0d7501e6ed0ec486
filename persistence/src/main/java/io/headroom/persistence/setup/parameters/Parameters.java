package io.headroom.persistence.setup.parameters;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the Regulatory Authorities set for an auction: the de-rating tables, the price caps and other terms,
 * the Demand Curve, and the security and termination rates. A draft may lack any part.
 */
public record Parameters(
        DeRatingPack pack,
        @Nullable AuctionTerms terms,
        DemandCurve demandCurve,
        RateSchedule rates,
        PlantRules plantRules) {
    public static final Parameters NONE = new Parameters(
            new DeRatingPack(List.of(), List.of(), List.of()),
            null,
            new DemandCurve(List.of()),
            new RateSchedule(List.of()),
            PlantRules.DEFAULT);

    public Parameters withCurves(List<DeRatingCurve> curves) {
        return with(new DeRatingPack(curves, pack.arhlBands(), pack.tolerances()));
    }

    public Parameters withArhlBands(List<ArhlBand> bands) {
        return with(new DeRatingPack(pack.curves(), bands, pack.tolerances()));
    }

    public Parameters withTolerances(List<Tolerance> tolerances) {
        return with(new DeRatingPack(pack.curves(), pack.arhlBands(), tolerances));
    }

    public Parameters withTerms(AuctionTerms changed) {
        return new Parameters(pack, changed, demandCurve, rates, plantRules);
    }

    public Parameters withDemandCurve(DemandCurve changed) {
        return new Parameters(pack, terms, changed, rates, plantRules);
    }

    public Parameters withRates(RateSchedule changed) {
        return new Parameters(pack, terms, demandCurve, changed, plantRules);
    }

    public Parameters withPlantRules(PlantRules changed) {
        return new Parameters(pack, terms, demandCurve, rates, changed);
    }

    /** Returns the rules with a row for each Technology Class that has a curve, and for no other. */
    public PlantRules plantRulesInFull() {
        return new PlantRules(
                pack.technologyClasses().stream().map(plantRules::of).toList(),
                plantRules.longestNewYears(),
                plantRules.longestExistingYears());
    }

    private Parameters with(DeRatingPack changed) {
        return new Parameters(changed, terms, demandCurve, rates, plantRules);
    }
}

package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The de-rating tables of an Initial Auction Information Pack: the curves, the run-hour bands and the tolerances. */
public record DeRatingPack(List<DeRatingCurve> curves, List<ArhlBand> arhlBands, List<Tolerance> tolerances) {
    public DeRatingPack {
        curves = List.copyOf(curves);
        arhlBands = List.copyOf(arhlBands);
        tolerances = List.copyOf(tolerances);
    }

    public Optional<DeRatingCurve> curve(String technologyClass) {
        return curves.stream()
                .filter(curve -> curve.technologyClass().equals(technologyClass))
                .findFirst();
    }

    public List<String> technologyClasses() {
        return curves.stream().map(DeRatingCurve::technologyClass).toList();
    }

    /** Returns the tolerances of a class. They are zero for a class that the pack does not list. */
    public Tolerance tolerance(String toleranceClass) {
        return tolerances.stream()
                .filter(tolerance -> tolerance.toleranceClass().equals(toleranceClass))
                .findFirst()
                .orElseGet(() -> new Tolerance(toleranceClass, BigDecimal.ZERO, BigDecimal.ZERO));
    }

    public List<Fault> faults(CodeVersion version) {
        return PackCheck.faults(this, version);
    }
}

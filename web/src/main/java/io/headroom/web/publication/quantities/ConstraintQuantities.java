package io.headroom.web.publication.quantities;

import static java.util.Objects.requireNonNull;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Quantities;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.publication.quantities.Determination;
import io.headroom.persistence.publication.quantities.Ruling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An auction's constraint quantities, calculated from its current areas, decisions and awards, and whether they have
 * been submitted and approved.
 * @param basis a digest of every input. A submission is current only while its stored basis matches
 * @param faults the problems that prevent the quantities from being calculated
 * @param submitted the operator's latest submission, even if it is out of date
 * @param ruling the regulator's latest ruling, even if it was on an earlier submission
 */
public record ConstraintQuantities(
        Constraints constraints,
        String basis,
        List<Fault> faults,
        @Nullable Determination submitted,
        @Nullable Ruling ruling) {

    public String revision() {
        return basis() + ":" + (submitted == null ? 0 : submitted.id()) + ":" + (ruling == null ? 0 : ruling.id());
    }

    public boolean hasAreas() {
        return !constraints.constraints().isEmpty();
    }

    public boolean isSubmitted() {
        return submitted != null && submitted.basis().equals(basis());
    }

    void requireSubmitted() {
        if (!isSubmitted()) {
            throw new Refusal("", "The System Operators have yet to submit the quantities as they now stand");
        }
    }

    public boolean isApproved() {
        return isSubmitted()
                && ruling != null
                && ruling.determination().id() == requireNonNull(submitted).id();
    }

    /** The quantities of each area, adjusted by the regulator's notice if a notice is in force. */
    public List<Quantities> byArea() {
        return adjusted(isApproved() ? requireNonNull(ruling).adjustments() : Map.of());
    }

    /**
     * Calculates the quantities with the given adjustments, which are keyed by area name. Throws a {@link Refusal} if
     * the adjustments break F.4.1.8D.
     */
    List<Quantities> adjusted(Map<String, Adjustment> adjustments) {
        return new Constraints(
                        constraints.version(),
                        constraints.constraints().stream()
                                .map(area -> area.adjusted(adjustments.getOrDefault(area.name(), Adjustment.NONE)))
                                .toList(),
                        constraints.units())
                .determine();
    }
}

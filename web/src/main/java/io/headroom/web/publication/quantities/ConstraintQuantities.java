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
 * An auction's quantities as its areas, decisions and awards now give them, and how far they have got.
 *
 * @param faults what keeps them from being worked out
 * @param submitted the latest determination, even if it is out of date
 * @param ruling the latest ruling, even if it was on an earlier determination
 */
public record ConstraintQuantities(
        Constraints constraints,
        List<Fault> faults,
        @Nullable Determination submitted,
        @Nullable Ruling ruling) {
    /** Names all that the quantities rest on. */
    public String basis() {
        return QuantitiesDigest.of(constraints);
    }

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

    /** With the notice in force, if there is one. */
    public List<Quantities> byArea() {
        return adjusted(isApproved() ? requireNonNull(ruling).adjustments() : Map.of());
    }

    /** Throws a {@link Refusal} if the adjustments, given by area name, break F.4.1.8D. */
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

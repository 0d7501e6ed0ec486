package io.headroom.core.qualification;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;

/**
 * A Demand Site of a Demand Side Unit. Sites support the unit's own figures, and enter no formula.
 *
 * @param moved whether the site is new to this unit only because it left another
 */
public record DemandSite(String id, boolean combustion, boolean moved, Size existing, Size total) {
    /** Glossary, New Capacity: a site that only changes its Demand Side Unit is Existing Capacity. */
    public Megawatts existingCapacity() {
        return moved ? total.mw() : existing.mw();
    }

    public boolean hasNewCapacity() {
        return total.mw().isAbove(existingCapacity());
    }
}

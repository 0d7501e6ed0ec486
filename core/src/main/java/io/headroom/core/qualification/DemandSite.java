package io.headroom.core.qualification;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;

/**
 * A Demand Site: one of the premises that make up a Demand Side Unit. A site's figures are evidence for the unit's own
 * figures, and are not used in any formula.
 *
 * @param moved whether the site is new to this unit only because it left another
 */
public record DemandSite(String id, boolean combustion, boolean moved, Size existing, Size total) {
    /**
     * Returns the site's Existing Capacity. By the glossary's definition of New Capacity, a site that only moves from
     * another Demand Side Unit is all Existing Capacity.
     */
    public Megawatts existingCapacity() {
        return moved ? total.mw() : existing.mw();
    }

    public boolean hasNewCapacity() {
        return total.mw().isAbove(existingCapacity());
    }
}

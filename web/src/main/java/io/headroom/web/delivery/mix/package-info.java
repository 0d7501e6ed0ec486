/**
 * Changes to the mix of generators in an Aggregated Generator Unit, which must continue to cover the unit's Awarded
 * Capacity (I.1.3.1(b)).
 */
@NullMarked
package io.headroom.web.delivery.mix;

import org.jspecify.annotations.NullMarked;

/**
 * Locational Capacity Constraints: how much capacity each area of the network needs, and how much it can take (C.2 and
 * F.4). Start at {@link io.headroom.core.constraint.Constraints}.
 */
@NullMarked
package io.headroom.core.constraint;

import org.jspecify.annotations.NullMarked;

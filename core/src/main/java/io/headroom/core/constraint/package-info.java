/** C.2 and F.4: Locational Capacity Constraints. {@link io.headroom.core.constraint.Constraints} is the way in. */
@NullMarked
package io.headroom.core.constraint;

import org.jspecify.annotations.NullMarked;

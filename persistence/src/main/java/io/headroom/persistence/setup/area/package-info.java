/** An auction's Locational Capacity Constraints. */
@NullMarked
package io.headroom.persistence.setup.area;

import org.jspecify.annotations.NullMarked;

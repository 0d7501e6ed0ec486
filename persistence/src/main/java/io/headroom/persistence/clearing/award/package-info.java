/** Stores Awarded Capacity: the Capacity and Trade Register, and the awards made before Headroom was in use. */
@NullMarked
package io.headroom.persistence.clearing.award;

import org.jspecify.annotations.NullMarked;

/** Awarded Capacity. */
@NullMarked
package io.headroom.persistence.clearing.award;

import org.jspecify.annotations.NullMarked;

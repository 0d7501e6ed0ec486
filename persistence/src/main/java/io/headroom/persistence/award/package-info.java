/** Awarded Capacity. */
@NullMarked
package io.headroom.persistence.award;

import org.jspecify.annotations.NullMarked;

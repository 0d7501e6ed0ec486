/** Sealed offers. */
@NullMarked
package io.headroom.persistence.offer;

import org.jspecify.annotations.NullMarked;

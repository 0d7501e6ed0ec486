/** Sealed offers. */
@NullMarked
package io.headroom.persistence.clearing.offer;

import org.jspecify.annotations.NullMarked;

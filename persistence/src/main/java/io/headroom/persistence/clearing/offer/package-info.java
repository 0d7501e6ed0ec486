/** Stores units' offers, which are sealed (encrypted). */
@NullMarked
package io.headroom.persistence.clearing.offer;

import org.jspecify.annotations.NullMarked;

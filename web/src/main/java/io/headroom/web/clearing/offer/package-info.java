/** Offers, which only their company can read until the gate has closed. */
@NullMarked
package io.headroom.web.clearing.offer;

import org.jspecify.annotations.NullMarked;

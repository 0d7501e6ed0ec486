/** Offers, which only their company can read until the gate has closed. */
@NullMarked
package io.headroom.web.offer;

import org.jspecify.annotations.NullMarked;

/** Exact quantities. No binary floating point touches a result. */
@NullMarked
package io.headroom.core.quantity;

import org.jspecify.annotations.NullMarked;

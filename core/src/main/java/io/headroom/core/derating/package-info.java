/** A pack's curves and bands, and the factors that they give a plant. */
@NullMarked
package io.headroom.core.derating;

import org.jspecify.annotations.NullMarked;

/** An auction's areas, the quantities submitted for them, and the regulator's rulings on those. */
@NullMarked
package io.headroom.persistence.constraint;

import org.jspecify.annotations.NullMarked;

/** Changes to an Aggregated Generator Unit's mix of generators. */
@NullMarked
package io.headroom.persistence.delivery.mix;

import org.jspecify.annotations.NullMarked;

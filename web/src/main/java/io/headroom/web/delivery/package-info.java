/**
 * Stage 6: awarded New Capacity is built and certified, or is cut back at its Long Stop Date. Aggregated units also
 * change their mix of generators here.
 */
@NullMarked
package io.headroom.web.delivery;

import org.jspecify.annotations.NullMarked;

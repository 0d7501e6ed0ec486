/** Stage 6: awarded New Capacity is built and certified, or is cut back at its Long Stop Date. */
@NullMarked
package io.headroom.web.delivery;

import org.jspecify.annotations.NullMarked;

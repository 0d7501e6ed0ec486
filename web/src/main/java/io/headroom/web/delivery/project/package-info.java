/** Proving that Awarded New Capacity was built (section G.3.1), and what follows at the Long Stop Date. */
@NullMarked
package io.headroom.web.delivery.project;

import org.jspecify.annotations.NullMarked;

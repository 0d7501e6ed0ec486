/** I.1.3.1(b): an Aggregated Generator Unit's generators must go on covering its Awarded Capacity. */
@NullMarked
package io.headroom.web.delivery.mix;

import org.jspecify.annotations.NullMarked;

/** Evidence of what a unit has built, for its delivery reports and its mix of generators. */
@NullMarked
package io.headroom.web.delivery.evidence;

import org.jspecify.annotations.NullMarked;

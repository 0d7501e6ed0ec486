/** The one clock, and Irish time. */
@NullMarked
package io.headroom.web.time;

import org.jspecify.annotations.NullMarked;

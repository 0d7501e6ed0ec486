/** The one clock, and Irish time. */
@NullMarked
package io.headroom.web.platform.time;

import org.jspecify.annotations.NullMarked;

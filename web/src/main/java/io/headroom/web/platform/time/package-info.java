/** The application's clock, and the formatting of times in Irish time. */
@NullMarked
package io.headroom.web.platform.time;

import org.jspecify.annotations.NullMarked;

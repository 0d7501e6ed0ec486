/** Who is asking, and what they may do. */
@NullMarked
package io.headroom.web.platform.access;

import org.jspecify.annotations.NullMarked;

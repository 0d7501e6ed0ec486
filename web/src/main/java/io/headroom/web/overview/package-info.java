/** Pages that look across every stage. No other group imports this one. */
@NullMarked
package io.headroom.web.overview;

import org.jspecify.annotations.NullMarked;

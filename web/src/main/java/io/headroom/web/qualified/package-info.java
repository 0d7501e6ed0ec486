/** The Qualification Capacity Register. */
@NullMarked
package io.headroom.web.qualified;

import org.jspecify.annotations.NullMarked;

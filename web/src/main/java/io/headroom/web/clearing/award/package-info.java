/** The Capacity and Trade Register, and the awards that were made before Headroom was in use. */
@NullMarked
package io.headroom.web.clearing.award;

import org.jspecify.annotations.NullMarked;

/** The operator's Level 1 and Level 2 areas, for one auction. */
@NullMarked
package io.headroom.web.setup.area;

import org.jspecify.annotations.NullMarked;

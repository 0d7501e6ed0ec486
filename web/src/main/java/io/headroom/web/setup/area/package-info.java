/** The Level 1 and Level 2 constraint areas that the operator defines for each auction. */
@NullMarked
package io.headroom.web.setup.area;

import org.jspecify.annotations.NullMarked;

/** The JSON form of core's calculations. See docs/calc.md. */
@NullMarked
package io.headroom.web.platform.calculation;

import org.jspecify.annotations.NullMarked;

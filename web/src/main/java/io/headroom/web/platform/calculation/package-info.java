/**
 * Reads the inputs of core's calculations from JSON, and writes their results as JSON and as tables. See docs/calc.md.
 */
@NullMarked
package io.headroom.web.platform.calculation;

import org.jspecify.annotations.NullMarked;

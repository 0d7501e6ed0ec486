/**
 * Exact types for MW, fractions and currency, with their formatting and input limits. No result is calculated in binary
 * floating point.
 */
@NullMarked
package io.headroom.core.quantity;

import org.jspecify.annotations.NullMarked;

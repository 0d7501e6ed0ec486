/**
 * The constraint quantities of each area (F.4.1.1), which Headroom calculates, the operator submits, and the regulator
 * approves or adjusts.
 */
@NullMarked
package io.headroom.web.publication.quantities;

import org.jspecify.annotations.NullMarked;

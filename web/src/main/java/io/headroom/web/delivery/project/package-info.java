/**
 * Reporting and certifying that Awarded New Capacity has been built (section G.3.1), and settling each award at its
 * Long Stop Date.
 */
@NullMarked
package io.headroom.web.delivery.project;

import org.jspecify.annotations.NullMarked;

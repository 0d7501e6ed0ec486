/** A company's units and applications as one table: a row for each unit, generator and Demand Site. */
@NullMarked
package io.headroom.web.qualification.portfolio;

import org.jspecify.annotations.NullMarked;

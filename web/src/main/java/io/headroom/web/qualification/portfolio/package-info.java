/**
 * A company's units and applications as spreadsheets, with a row for each unit, generator and Demand Site. This package
 * reads them for the uploads and for the {@code calc} command, and also reads that command's pack file.
 */
@NullMarked
package io.headroom.web.qualification.portfolio;

import org.jspecify.annotations.NullMarked;

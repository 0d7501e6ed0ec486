/** Reads a workbook or a CSV file into grids of cells. It knows nothing of what the cells mean. */
@NullMarked
package io.headroom.web.platform.spreadsheet;

import org.jspecify.annotations.NullMarked;

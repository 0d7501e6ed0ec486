/** The opening position: the companies, units and awards that the market had before Headroom was in use, imported from one workbook. */
@NullMarked
package io.headroom.web.delivery.opening;

import org.jspecify.annotations.NullMarked;

/** The one reader of uploaded tables: finding the header, matching columns, and reading cells. It needs no server. */
@NullMarked
package io.headroom.web.table;

import org.jspecify.annotations.NullMarked;

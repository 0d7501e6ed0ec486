/** Writes tables as workbooks, CSV and PDF. */
@NullMarked
package io.headroom.web.platform.export;

import org.jspecify.annotations.NullMarked;

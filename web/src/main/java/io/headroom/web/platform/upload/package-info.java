/**
 * What every upload shares: finding a table's header, matching its columns and reading its cells, and then the
 * template, preview and confirmation pages.
 */
@NullMarked
package io.headroom.web.platform.upload;

import org.jspecify.annotations.NullMarked;

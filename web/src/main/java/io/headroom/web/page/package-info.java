/** What every page shares: formats, notices, charts, listings and error pages. */
@NullMarked
package io.headroom.web.page;

import org.jspecify.annotations.NullMarked;

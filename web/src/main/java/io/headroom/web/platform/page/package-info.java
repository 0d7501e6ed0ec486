/** What every page shares: links, redirects, formats, charts, paging and listings. */
@NullMarked
package io.headroom.web.platform.page;

import org.jspecify.annotations.NullMarked;

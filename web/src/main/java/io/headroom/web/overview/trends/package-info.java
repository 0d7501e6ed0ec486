/** The public pages that look across auctions. They use only the published results and the public register. */
@NullMarked
package io.headroom.web.overview.trends;

import org.jspecify.annotations.NullMarked;

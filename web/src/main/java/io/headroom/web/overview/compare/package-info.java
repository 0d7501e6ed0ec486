/** An auction's applications or awards under two versions of the Code. Nothing here writes. */
@NullMarked
package io.headroom.web.overview.compare;

import org.jspecify.annotations.NullMarked;

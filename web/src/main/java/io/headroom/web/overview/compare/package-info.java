/** Compares an auction's applications or awards under two versions of the Code. Nothing here changes any data. */
@NullMarked
package io.headroom.web.overview.compare;

import org.jspecify.annotations.NullMarked;

/** Opting a unit out of an auction, so that it takes no part. */
@NullMarked
package io.headroom.web.qualification.optout;

import org.jspecify.annotations.NullMarked;

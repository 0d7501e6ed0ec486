/** Exceptions to the ordinary limits of an offer. */
@NullMarked
package io.headroom.persistence.exception;

import org.jspecify.annotations.NullMarked;

/** Exceptions to the ordinary limits of an offer. */
@NullMarked
package io.headroom.persistence.qualification.exceptionrequest;

import org.jspecify.annotations.NullMarked;

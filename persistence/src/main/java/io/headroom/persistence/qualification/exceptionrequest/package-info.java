/** Requests for exceptions to the ordinary limits on an offer, and the Regulatory Authorities' rulings on them. */
@NullMarked
package io.headroom.persistence.qualification.exceptionrequest;

import org.jspecify.annotations.NullMarked;

/** A unit's own price cap, a multi-year duration, and an exemption. */
@NullMarked
package io.headroom.web.qualification.exceptionrequest;

import org.jspecify.annotations.NullMarked;

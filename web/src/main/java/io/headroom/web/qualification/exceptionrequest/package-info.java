/**
 * The exceptions that the regulator can grant to a unit: a unit-specific price cap, a multi-year duration, and an
 * exemption that lets a multi-year offer clear above the clearing price.
 */
@NullMarked
package io.headroom.web.qualification.exceptionrequest;

import org.jspecify.annotations.NullMarked;

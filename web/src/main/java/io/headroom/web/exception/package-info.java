/** A unit's own price cap, a multi-year duration, and an exemption. */
@NullMarked
package io.headroom.web.exception;

import org.jspecify.annotations.NullMarked;

/** Registered units, and the Capacity Market Units that they form. */
@NullMarked
package io.headroom.persistence.registration.unit;

import org.jspecify.annotations.NullMarked;

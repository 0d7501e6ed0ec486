/** The nodes of the Transmission System. */
@NullMarked
package io.headroom.persistence.registration.node;

import org.jspecify.annotations.NullMarked;

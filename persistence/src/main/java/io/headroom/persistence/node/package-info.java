/** The nodes of the Transmission System. */
@NullMarked
package io.headroom.persistence.node;

import org.jspecify.annotations.NullMarked;

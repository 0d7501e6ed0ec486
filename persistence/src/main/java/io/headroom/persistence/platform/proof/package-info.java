/** The installation's signing key. */
@NullMarked
package io.headroom.persistence.platform.proof;

import org.jspecify.annotations.NullMarked;

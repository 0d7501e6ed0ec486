/** The base types and query helpers that all entities and repositories share. */
@NullMarked
package io.headroom.persistence.platform.store;

import org.jspecify.annotations.NullMarked;

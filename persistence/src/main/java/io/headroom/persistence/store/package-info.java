/** What all entities and repositories share. */
@NullMarked
package io.headroom.persistence.store;

import org.jspecify.annotations.NullMarked;

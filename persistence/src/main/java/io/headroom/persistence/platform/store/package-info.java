/** What all entities and repositories share. */
@NullMarked
package io.headroom.persistence.platform.store;

import org.jspecify.annotations.NullMarked;

/** Chapters G and J: proving that New Capacity was built. */
@NullMarked
package io.headroom.core.delivery;

import org.jspecify.annotations.NullMarked;

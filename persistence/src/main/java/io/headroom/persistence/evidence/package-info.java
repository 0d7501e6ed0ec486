/** Files that support an application. */
@NullMarked
package io.headroom.persistence.evidence;

import org.jspecify.annotations.NullMarked;

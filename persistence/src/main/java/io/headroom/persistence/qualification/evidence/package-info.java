/** Files that support an application. */
@NullMarked
package io.headroom.persistence.qualification.evidence;

import org.jspecify.annotations.NullMarked;

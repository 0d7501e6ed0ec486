/** Attaching evidence, and downloading it. */
@NullMarked
package io.headroom.web.evidence;

import org.jspecify.annotations.NullMarked;

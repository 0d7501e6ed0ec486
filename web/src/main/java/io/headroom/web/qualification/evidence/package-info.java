/** Attaching evidence, and downloading it. */
@NullMarked
package io.headroom.web.qualification.evidence;

import org.jspecify.annotations.NullMarked;

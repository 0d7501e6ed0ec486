/** Checking, attaching and downloading the files of evidence that support an application. */
@NullMarked
package io.headroom.web.qualification.evidence;

import org.jspecify.annotations.NullMarked;

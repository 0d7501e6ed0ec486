/** Putting a concern to an applicant, and hearing the answer. */
@NullMarked
package io.headroom.web.concern;

import org.jspecify.annotations.NullMarked;

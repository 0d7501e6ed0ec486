/** What the System Operators put to an applicant, and the replies. */
@NullMarked
package io.headroom.persistence.concern;

import org.jspecify.annotations.NullMarked;

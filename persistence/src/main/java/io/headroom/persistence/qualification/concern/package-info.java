/** The concerns that the System Operators put to an applicant, and the replies. */
@NullMarked
package io.headroom.persistence.qualification.concern;

import org.jspecify.annotations.NullMarked;

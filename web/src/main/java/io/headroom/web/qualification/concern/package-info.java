/**
 * The automatic checks on an application, the concerns that the operator puts to the applicant, and the applicant's
 * replies and corrections.
 */
@NullMarked
package io.headroom.web.qualification.concern;

import org.jspecify.annotations.NullMarked;

/**
 * The checks that find something odd in an application, the concerns that the operator then puts to the applicant, and
 * the replies.
 */
@NullMarked
package io.headroom.web.qualification.concern;

import org.jspecify.annotations.NullMarked;

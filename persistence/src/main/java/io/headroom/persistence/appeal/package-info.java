/** Challenges to a decision. */
@NullMarked
package io.headroom.persistence.appeal;

import org.jspecify.annotations.NullMarked;

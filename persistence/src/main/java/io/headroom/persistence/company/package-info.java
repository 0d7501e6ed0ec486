/** Participants, and the users who act for them. */
@NullMarked
package io.headroom.persistence.company;

import org.jspecify.annotations.NullMarked;

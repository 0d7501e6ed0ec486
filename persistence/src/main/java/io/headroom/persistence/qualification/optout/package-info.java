/** Units that their owners have kept out of an auction. */
@NullMarked
package io.headroom.persistence.qualification.optout;

import org.jspecify.annotations.NullMarked;

/** Chapter E: what a unit is worth in an auction. {@link io.headroom.core.qualification.Qualification} is the way in. */
@NullMarked
package io.headroom.core.qualification;

import org.jspecify.annotations.NullMarked;

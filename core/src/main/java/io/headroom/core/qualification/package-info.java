/**
 * Calculates how much de-rated capacity a unit may and must offer in an auction (Chapter E). Start at
 * {@link io.headroom.core.qualification.Qualification}.
 */
@NullMarked
package io.headroom.core.qualification;

import org.jspecify.annotations.NullMarked;

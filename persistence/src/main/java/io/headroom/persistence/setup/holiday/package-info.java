/** The regulator's changes to the list of holidays. */
@NullMarked
package io.headroom.persistence.setup.holiday;

import org.jspecify.annotations.NullMarked;

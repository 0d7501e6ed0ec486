/** The list of holidays, and the working days that periods to reply and to ask for a review are counted in. */
@NullMarked
package io.headroom.web.setup.holiday;

import org.jspecify.annotations.NullMarked;

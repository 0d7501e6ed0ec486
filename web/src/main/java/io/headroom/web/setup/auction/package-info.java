/** Creating an auction, its timetable, and the stage that follows from them. */
@NullMarked
package io.headroom.web.setup.auction;

import org.jspecify.annotations.NullMarked;

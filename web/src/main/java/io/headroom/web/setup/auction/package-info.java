/**
 * Creating an auction, keeping its timetable and Long Stop Dates, and checking that an action is allowed at the
 * auction's current stage.
 */
@NullMarked
package io.headroom.web.setup.auction;

import org.jspecify.annotations.NullMarked;

/** Stage 2: an auction is created, and given its timetable, its parameters and its constraint areas. */
@NullMarked
package io.headroom.web.setup;

import org.jspecify.annotations.NullMarked;

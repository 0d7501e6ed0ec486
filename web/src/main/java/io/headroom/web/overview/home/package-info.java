/** The home page, which tells each user what they must do and by when, and the reminders of those tasks. */
@NullMarked
package io.headroom.web.overview.home;

import org.jspecify.annotations.NullMarked;

/** Notifications and reminders, on the home page and by e-mail. */
@NullMarked
package io.headroom.web.platform.inbox;

import org.jspecify.annotations.NullMarked;

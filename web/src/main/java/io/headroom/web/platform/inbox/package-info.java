/** Notifications and reminders: each user's inbox, and the outbox from which they are sent by e-mail. */
@NullMarked
package io.headroom.web.platform.inbox;

import org.jspecify.annotations.NullMarked;

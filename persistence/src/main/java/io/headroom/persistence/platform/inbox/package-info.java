/** Notifications for users, and the e-mails that carry them. */
@NullMarked
package io.headroom.persistence.platform.inbox;

import org.jspecify.annotations.NullMarked;

/** Notices, on the home page and by e-mail. */
@NullMarked
package io.headroom.web.inbox;

import org.jspecify.annotations.NullMarked;

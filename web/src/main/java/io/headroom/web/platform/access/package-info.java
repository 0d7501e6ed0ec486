/** Access control: who is making a request, and what they may do. */
@NullMarked
package io.headroom.web.platform.access;

import org.jspecify.annotations.NullMarked;

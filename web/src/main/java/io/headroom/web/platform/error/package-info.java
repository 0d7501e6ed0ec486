/** Turns every failure into a page that says what to do next, or into an API problem. */
@NullMarked
package io.headroom.web.platform.error;

import org.jspecify.annotations.NullMarked;

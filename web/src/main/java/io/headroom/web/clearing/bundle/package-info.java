/** A run's inputs and results in one file, and its check with no server. See docs/monitor.md. */
@NullMarked
package io.headroom.web.clearing.bundle;

import org.jspecify.annotations.NullMarked;

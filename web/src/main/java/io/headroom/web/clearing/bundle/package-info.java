/**
 * The bundle, a single file with a run's input and result, and the checks that verify a bundle without a server. See
 * docs/monitor.md.
 */
@NullMarked
package io.headroom.web.clearing.bundle;

import org.jspecify.annotations.NullMarked;

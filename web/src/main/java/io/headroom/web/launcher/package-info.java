/**
 * The commands of the {@code headroom} script, the services that they start, backups, and the demo market. No other
 * group imports this one.
 */
@NullMarked
package io.headroom.web.launcher;

import org.jspecify.annotations.NullMarked;

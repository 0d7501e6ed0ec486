/** The commands behind the {@code headroom} script. They run without Quarkus. */
@NullMarked
package io.headroom.web.launcher.cli;

import org.jspecify.annotations.NullMarked;

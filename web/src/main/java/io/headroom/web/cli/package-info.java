/** The commands behind the {@code headroom} script. They run without Quarkus. */
@NullMarked
package io.headroom.web.cli;

import org.jspecify.annotations.NullMarked;

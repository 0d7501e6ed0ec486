/** What the Help page says about this installation. */
@NullMarked
package io.headroom.persistence.platform.help;

import org.jspecify.annotations.NullMarked;

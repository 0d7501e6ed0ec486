/** The Help page and the glossary. */
@NullMarked
package io.headroom.web.platform.help;

import org.jspecify.annotations.NullMarked;

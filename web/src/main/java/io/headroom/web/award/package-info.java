/** Awards made before Headroom was in use. */
@NullMarked
package io.headroom.web.award;

import org.jspecify.annotations.NullMarked;

/** Running an auction in the background, from a frozen input. */
@NullMarked
package io.headroom.web.run;

import org.jspecify.annotations.NullMarked;

/** Running an auction in the background, from a frozen input. */
@NullMarked
package io.headroom.web.clearing.run;

import org.jspecify.annotations.NullMarked;

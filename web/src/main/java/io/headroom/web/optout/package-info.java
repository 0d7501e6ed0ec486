/** Units that take no part in an auction. */
@NullMarked
package io.headroom.web.optout;

import org.jspecify.annotations.NullMarked;

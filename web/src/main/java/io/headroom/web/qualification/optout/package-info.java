/** Units that take no part in an auction. */
@NullMarked
package io.headroom.web.qualification.optout;

import org.jspecify.annotations.NullMarked;

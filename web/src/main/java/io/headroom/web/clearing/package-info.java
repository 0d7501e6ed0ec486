/** Stage 5: participants make sealed offers, the auction is run, and its results are approved and become awards. */
@NullMarked
package io.headroom.web.clearing;

import org.jspecify.annotations.NullMarked;

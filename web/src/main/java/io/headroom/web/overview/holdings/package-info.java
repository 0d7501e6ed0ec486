/** A company's portfolio: what it holds, earns and must post as security. */
@NullMarked
package io.headroom.web.overview.holdings;

import org.jspecify.annotations.NullMarked;

/** Chapter F: the Capacity Auction. */
@NullMarked
package io.headroom.core.auction;

import org.jspecify.annotations.NullMarked;

/** Chapter F: the Capacity Auction. {@link io.headroom.core.auction.Clearing} is the way in; docs/clearing.md has the method. */
@NullMarked
package io.headroom.core.auction;

import org.jspecify.annotations.NullMarked;

/** Auctions, with each version of their timetables and parameters. */
@NullMarked
package io.headroom.persistence.auction;

import org.jspecify.annotations.NullMarked;

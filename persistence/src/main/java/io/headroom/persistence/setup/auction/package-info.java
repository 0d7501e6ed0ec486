/** Auctions, with each version of their timetables and Long Stop Dates. */
@NullMarked
package io.headroom.persistence.setup.auction;

import org.jspecify.annotations.NullMarked;

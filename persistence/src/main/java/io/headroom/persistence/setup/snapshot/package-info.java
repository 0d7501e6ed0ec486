/** Each published version of an Auction Information Pack, as frozen JSON. */
@NullMarked
package io.headroom.persistence.setup.snapshot;

import org.jspecify.annotations.NullMarked;

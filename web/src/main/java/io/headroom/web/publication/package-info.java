/** Stage 4: the constraint quantities are settled, and the Auction Information Packs are published. */
@NullMarked
package io.headroom.web.publication;

import org.jspecify.annotations.NullMarked;

/**
 * Stage 4: the constraint quantities are settled, and the Auction Information Packs are published. The public de-rating
 * calculator works from those packs.
 */
@NullMarked
package io.headroom.web.publication;

import org.jspecify.annotations.NullMarked;
